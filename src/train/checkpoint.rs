//! Work in progress on disk. Unlike a model it is not deflated, as it is written often.

use std::path::Path;

use serde::{Serialize, de::DeserializeOwned};

use crate::corpus::file::{self, FileError};

const HEADER: &[u8] = b"KOZUEchk\x01\0\0\0";

pub fn save(path: &Path, contents: &impl Serialize) -> Result<(), FileError> {
    let mut bytes =
        postcard::to_extend(contents, HEADER.to_vec()).map_err(|error| FileError::new(path, error))?;
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    file::write(path, &bytes)
}

/// `None` if there is no such file.
pub fn load<T: DeserializeOwned>(path: &Path) -> Result<Option<T>, FileError> {
    let bytes = match std::fs::read(path) {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => return Ok(None),
        result => result.map_err(|error| FileError::new(path, error))?,
    };
    let checked =
        bytes.split_last_chunk().filter(|(body, checksum)| crc32fast::hash(body).to_le_bytes() == **checksum);
    let contents = checked.and_then(|(body, _)| postcard::from_bytes(body.strip_prefix(HEADER)?).ok());
    contents.map(Some).ok_or_else(|| {
        FileError::new(path, "the checkpoint is damaged or of another version; delete it to start afresh")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_checkpoint_reads_back_unless_damaged() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("state");
        assert_eq!(load::<u8>(&path).unwrap(), None);
        save(&path, &(3usize, vec![0.5f32])).unwrap();
        assert_eq!(load(&path).unwrap(), Some((3usize, vec![0.5f32])));
        let bytes = std::fs::read(&path).unwrap();
        std::fs::write(&path, &bytes[..bytes.len() - 1]).unwrap();
        assert!(load::<(usize, Vec<f32>)>(&path).unwrap_err().cause.contains("damaged"));
    }
}
