//! The model files of Kozue. Its `docs/data.md` has their sources and terms.

pub static ENGLISH: &[u8] = include_bytes!("en.kzm");
pub static JAPANESE: &[u8] = include_bytes!("ja.kzm");
pub static SEGMENTER: &[u8] = include_bytes!("ja-segmenter.kzs");
pub static FURIGANA: &[u8] = include_bytes!("ja-furigana.kzf");
