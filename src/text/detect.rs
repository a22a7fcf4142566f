//! Which language a sentence is in.

use super::is_japanese;
use crate::language::Language;

pub struct Detection {
    pub language: Language,
    /// It looks like a third language.
    pub is_other: bool,
}

pub fn detect(sentence: &str) -> Detection {
    let japanese = sentence.chars().filter(|&c| is_japanese(c)).count();
    let latin = sentence.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| !word.is_empty()).count();
    let other =
        sentence.chars().filter(|&c| c.is_alphabetic() && c > 'ɏ' && c < 'Ａ' && !is_japanese(c)).count();
    let language = if japanese > 0 && japanese >= latin { Language::Japanese } else { Language::English };
    Detection { language, is_other: other > japanese + 4 * latin }
}
