//! How furigana and romaji are set, in any figure.

use super::{Label, Role, Row, Settings};
use crate::analysis::{Analysis, Token};
use crate::furigana::kana;
use crate::text::normalize;

/// From a word's baseline down to that of its line in a derivation or a tree.
pub const DROP: f32 = 20.0;

/// Kana and marks need none.
pub fn furigana(token: &Token) -> Option<Label> {
    let reading = token.reading.as_ref().filter(|it| **it != kana::hiragana(&normalize(&token.form)))?;
    Some(Label::new(Role::Body, reading).sized(13.0))
}

pub fn romaji(token: &Token) -> Option<Label> {
    Some(Label::new(Role::Body, token.romaji.as_ref()?).sized(15.0))
}

/// The one line that a derivation or a tree has under a word: romaji if it is on show, or else furigana.
pub fn line(token: &Token, settings: &Settings) -> Option<Label> {
    match settings.shows(Row::Romaji) {
        true => romaji(token),
        false => furigana(token).filter(|_| settings.shows(Row::Furigana)),
    }
}

/// The room that those lines take.
pub fn height(analysis: &Analysis, settings: &Settings) -> f32 {
    if analysis.tokens.iter().any(|token| line(token, settings).is_some()) { DROP } else { 0.0 }
}
