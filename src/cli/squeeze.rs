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
    let options = zopfli::Options { iteration_count, maximum_block_splits: 0, ..Default::default() };
    let mut squeezed = header.to_vec();
    zopfli::compress(options, zopfli::Format::Deflate, &plain[..], &mut squeezed)?;
    Ok(squeezed)
}

#[cfg(test)]
mod tests {
    use crate::model::container::Format;

    #[test]
    fn a_squeezed_file_holds_the_same() {
        let (format, words) = (Format { magic: b"KOZUEtst", version: 1 }, "ame ami amu umi ".repeat(50));
        assert_eq!(format.unpack::<String>(&super::squeezed(&format.pack(&words)).unwrap()), Ok(words));
    }
}
