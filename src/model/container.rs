//! The envelope of every binary file that Kozue ships.
//!
//! Eight bytes of magic, then version, unpacked size and CRC-32 as little-endian `u32`, then the
//! contents as deflated postcard.

use miniz_oxide::inflate::decompress_slice_iter_to_slice;
use serde::de::DeserializeOwned;

use crate::limits;

/// Why a model file cannot be used.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ModelError {
    /// It does not start with the magic string.
    #[error("not a Kozue model file of the kind expected")]
    NotAModel,
    /// A later release wrote it.
    #[error("the model file has format version {0}, which this release cannot read")]
    Version(u32),
    /// Its header declares more than the limit.
    #[error("the model file declares {0} bytes, over the limit of {limit}", limit = limits::MODEL_BYTES)]
    TooLarge(usize),
    /// Its contents do not match its header, or each other.
    #[error("the model file is damaged or cut short")]
    Damaged,
}

/// A kind of file at one version.
pub struct Format {
    pub magic: &'static [u8; 8],
    pub version: u32,
}

impl Format {
    pub fn unpack<T: DeserializeOwned>(&self, bytes: &[u8]) -> Result<T, ModelError> {
        postcard::from_bytes(&self.open(bytes)?).map_err(|_| ModelError::Damaged)
    }

    /// The serialised contents, checked against the header.
    pub fn open(&self, bytes: &[u8]) -> Result<Vec<u8>, ModelError> {
        let rest = bytes.strip_prefix(self.magic).ok_or(ModelError::NotAModel)?;
        let (header, packed) = rest.split_first_chunk::<12>().ok_or(ModelError::Damaged)?;
        let [version, size, checksum] = std::array::from_fn(|i| u32::from_le_bytes(header.as_chunks().0[i]));
        let size = size as usize;
        if version != self.version {
            return Err(ModelError::Version(version));
        }
        if size > limits::MODEL_BYTES {
            return Err(ModelError::TooLarge(size));
        }
        let mut plain = vec![0; size];
        let written = decompress_slice_iter_to_slice(&mut plain, std::iter::once(packed), false, true);
        if written != Ok(size) || crc32fast::hash(&plain) != checksum {
            return Err(ModelError::Damaged);
        }
        Ok(plain)
    }
}

#[cfg(any(test, feature = "train"))]
impl Format {
    pub fn pack(&self, contents: &impl serde::Serialize) -> Vec<u8> {
        self.seal(&postcard::to_allocvec(contents).expect("plain data always serialises"), 9)
    }

    /// Puts serialised contents in the envelope, deflated at a level from 0 to 9.
    pub fn seal(&self, plain: &[u8], level: u8) -> Vec<u8> {
        let mut bytes = self.magic.to_vec();
        for number in [self.version, plain.len() as u32, crc32fast::hash(plain)] {
            bytes.extend(number.to_le_bytes());
        }
        bytes.extend(super::deflate::smallest(plain, level));
        bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FORMAT: Format = Format { magic: b"KOZUEtst", version: 1 };

    #[test]
    fn every_fault_has_its_error() {
        let bytes = FORMAT.pack(&vec![7u32; 100]);
        let unpack = |bytes: &[u8]| FORMAT.unpack::<Vec<u32>>(bytes);
        assert_eq!(unpack(&bytes), Ok(vec![7; 100]));
        assert_eq!(unpack(b"<!doctype html>"), Err(ModelError::NotAModel));
        for length in 8..bytes.len() {
            assert_eq!(unpack(&bytes[..length]), Err(ModelError::Damaged));
        }
        let changed = |index: usize, value| {
            let mut bytes = bytes.clone();
            bytes[index] = value;
            unpack(&bytes)
        };
        assert_eq!(changed(8, 2), Err(ModelError::Version(2)));
        assert!(matches!(changed(15, 255), Err(ModelError::TooLarge(_))));
        assert_eq!(changed(16, !bytes[16]), Err(ModelError::Damaged));
    }
}
