//! A slow and thorough deflate, for the files of words that the page's first analysis waits for.

use std::num::NonZeroU64;

use anyhow::{Context, anyhow};

/// Magic, version, size and checksum.
const HEADER_BYTES: usize = 20;

/// The same file of Kozue's, about a tenth smaller.
pub fn squeezed(file: &[u8]) -> anyhow::Result<Vec<u8>> {
    let (header, packed) = file.split_at_checked(HEADER_BYTES).context("the file has no header")?;
    let plain = miniz_oxide::inflate::decompress_to_vec(packed).map_err(|error| anyhow!("{error}"))?;
    let iteration_count = NonZeroU64::MIN.saturating_add(4);
    // The crate takes 0 for no splits, though its docs say no limit.
    let options = zopfli::Options { iteration_count, maximum_block_splits: u16::MAX, ..Default::default() };
    let mut squeezed = header.to_vec();
    zopfli::compress(options, zopfli::Format::Deflate, &plain[..], &mut squeezed)?;
    Ok(squeezed)
}

#[cfg(test)]
mod tests {
    use crate::model::container::Format;

    #[test]
    fn a_squeezed_file_holds_the_same_in_fewer_bytes() {
        let (format, mut random) = (Format { magic: b"KOZUEtst", version: 1 }, fastrand::Rng::with_seed(1));
        // Columns of different kinds, which each want a code of their own.
        let columns = ['a'..='h', '0'..='7', 'P'..='W'];
        let words: String = columns
            .iter()
            .flat_map(|column| [column; 2000])
            .map(|column| random.char(column.clone()))
            .collect();
        let packed = format.pack(&words);
        let squeezed = super::squeezed(&packed).unwrap();
        assert!(squeezed.len() < packed.len() * 9 / 10);
        assert_eq!(format.unpack::<String>(&squeezed), Ok(words));
    }
}
