//! How each Japanese morpheme is read in its context, in kana and in romaji; see `docs/furigana.md`.

pub mod context;
mod counters;
pub mod cue;
#[cfg(any(feature = "cli", feature = "web"))]
pub mod gloss;
pub mod guess;
pub mod kana;
pub mod lexicon;
mod numerals;
pub mod ranker;
mod romaji;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::model::ModelError;
use crate::model::container::Format;
use crate::text::normalize;
use crate::tree::Word;
use context::Context;
use cue::Cue;
use guess::KanjiTable;
use lexicon::{Columns, Lexicon};
use ranker::Weights;

pub const FORMAT: Format = Format { magic: b"KOZUEfur", version: 1 };

/// The contents of the file.
#[derive(Serialize, Deserialize)]
pub struct Stored {
    pub lexicon: Columns,
    pub kanji: KanjiTable,
    pub cues: Vec<Cue>,
    pub weights: Weights,
}

pub struct Furigana {
    lexicon: Lexicon,
    kanji: KanjiTable,
    cues: Vec<Cue>,
    weights: Weights,
}

/// How one morpheme is read.
pub struct Pronunciation {
    /// Hiragana. Marks, Latin letters and kanji that nothing is known of stay as they are.
    pub reading: String,
    pub romaji: String,
}

impl Furigana {
    pub const FILE: &'static str = "ja-furigana.kzf";

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ModelError> {
        let Stored { lexicon, kanji, cues, weights } = FORMAT.unpack(bytes)?;
        Ok(Self { lexicon: Lexicon::new(lexicon).ok_or(ModelError::Damaged)?, kanji, cues, weights })
    }

    /// One for each word of a parsed sentence.
    pub fn pronounce(&self, mut words: Vec<Word>) -> Vec<Pronunciation> {
        normalize_words(&mut words);
        let mut readings: Vec<_> =
            (0..words.len()).map(|index| self.read(Context { words: &words, index })).collect();
        counters::read_numbers(&words, &mut readings);
        let romaji = romaji::of_sentence(&words, &readings);
        readings.into_iter().zip(romaji).map(|(reading, romaji)| Pronunciation { reading, romaji }).collect()
    }

    fn read(&self, context: Context) -> String {
        let word = context.word();
        let Some(spelling) = kana::Spelling::of(&word.form) else { return kana::hiragana(&word.form) };
        let cued = || self.cues.iter().find(|cue| cue.fits(spelling, context)).map(|cue| cue.reading.clone());
        let ranked = || self.weights.best(ranker::candidates(&self.lexicon, spelling, context));
        match cued().or_else(ranked) {
            Some(stem) => stem + spelling.okurigana,
            None => counters::read_whole(&word.form).unwrap_or_else(|| {
                guess::reading(&self.lexicon, &self.kanji, &word.form, guess::Kind::of(&word.xpos))
            }),
        }
    }
}

/// Spells the words as the lexicon does.
pub fn normalize_words(words: &mut [Word]) {
    for word in words {
        word.form = normalize(&word.form);
        word.lemma = normalize(&word.lemma);
    }
}
