//! Deflating that suits weights.
//!
//! Rounded weights repeat only by chance, and a chance match costs more than the bytes that it stands for.

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::deflate::core::{
    CompressionStrategy, CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params,
};

const PIECE_BYTES: usize = 128 << 10;

/// One deflate stream: the usual one, or one that looks for matches only in the pieces where they pay.
pub fn smallest(plain: &[u8], level: u8) -> Vec<u8> {
    let whole = compress_to_vec(plain, level);
    if level == 0 || plain.len() <= PIECE_BYTES {
        return whole;
    }
    let mut pieces = plain.chunks(PIECE_BYTES).peekable();
    let mut stream = Vec::new();
    while let Some(piece) = pieces.next() {
        // A full flush ends on a byte, so that another compressor can go on.
        let flush = if pieces.peek().is_some() { TDEFLFlush::Full } else { TDEFLFlush::Finish };
        let matched = deflate(piece, level, CompressionStrategy::Default, flush);
        let coded = deflate(piece, level, CompressionStrategy::HuffmanOnly, flush);
        stream.extend(if matched.len() < coded.len() { matched } else { coded });
    }
    // Text and tables gain next to nothing, and stay as they were released.
    if stream.len() < whole.len() / 100 * 99 { stream } else { whole }
}

fn deflate(piece: &[u8], level: u8, strategy: CompressionStrategy, flush: TDEFLFlush) -> Vec<u8> {
    let flags = create_comp_flags_from_zip_params(level.into(), 0, strategy as i32);
    let mut packed = Vec::new();
    compress_to_output(&mut CompressorOxide::new(flags), piece, flush, |bytes| {
        packed.extend_from_slice(bytes);
        true
    });
    packed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weights_beside_text_get_smaller_and_read_back() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut plain = "a label, ".repeat(PIECE_BYTES / 9).into_bytes();
        plain.extend((0..2 * PIECE_BYTES + 5).map(|_| random.u8(..4) + random.u8(..4) + random.u8(..4)));
        let packed = smallest(&plain, 6);
        assert!(packed.len() < compress_to_vec(&plain, 6).len());
        assert!(miniz_oxide::inflate::decompress_to_vec(&packed).unwrap() == plain);
    }
}
