//! Japanese text to JUMAN morphemes.

pub mod cuts;
pub mod lattice;
pub mod lexicon;
#[cfg(test)]
mod tests;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::container::{Format, ModelError};
use crate::text::{Gap, Letters, Script};
use cuts::Marked;
use lattice::Lattice;
use lexicon::{Lexicon, NO_CLASS, Words};

pub const FORMAT: Format = Format { magic: b"KOZUEseg", version: 1 };

/// With up to so many spaces between Japanese letters, one may have slipped into a word.
const STRAY_SPACES: usize = 4;

#[derive(Serialize, Deserialize)]
pub struct Stored {
    pub words: Words,
    #[serde(deserialize_with = "crate::model::signed_bytes::deserialize")]
    pub weights: Vec<i8>,
}

pub struct Segmenter {
    lexicon: Lexicon,
    coarse: Vec<u64>,
    weights: Vec<i8>,
}

impl Segmenter {
    pub const FILE: &'static str = "ja-segmenter.kzs";

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ModelError> {
        let Stored { words, weights } = FORMAT.unpack(bytes)?;
        let lexicon =
            Lexicon::new(&words).filter(|_| weights.len() == lattice::WEIGHTS).ok_or(ModelError::Damaged)?;
        Ok(Self { coarse: lattice::coarse_classes(&lexicon), lexicon, weights })
    }

    /// The morphemes of a sentence, as ranges of its bytes.
    pub fn words(&self, text: &str) -> Vec<Range<usize>> {
        let mut letters = Letters::new(text);
        let mut words = self.split(&letters);
        let is_japanese = |at: usize| Script::of(letters.chars[at]).is_japanese();
        let is_inside =
            |at: &usize| letters.gaps[*at] == Gap::Space && is_japanese(at - 1) && is_japanese(*at);
        let spaces: Vec<_> = (1..letters.len()).filter(is_inside).collect();
        // Many spaces are there to part the words.
        if (1..=STRAY_SPACES).contains(&spaces.len()) {
            spaces.iter().for_each(|&at| letters.gaps[at] = Gap::None);
            for whole in self
                .split(&letters)
                .into_iter()
                .filter(|word| spaces.iter().any(|at| word.start < *at && *at < word.end))
            {
                let is_known =
                    self.classes(&String::from_iter(&letters.chars[whole.clone()])).next().is_some();
                let first = words.iter().position(|word| word.start == whole.start);
                let last = words.iter().position(|word| word.end == whole.end);
                if let (true, Some(first), Some(last)) = (is_known, first, last) {
                    words.splice(first..=last, [whole]);
                }
            }
        }
        words.into_iter().map(|word| letters.bytes(word)).collect()
    }

    /// As ranges of letters.
    fn split(&self, letters: &Letters) -> Vec<Range<usize>> {
        let marked = Marked::new(letters);
        let path = Lattice::new(&marked, &self.lexicon, &self.coarse).best(&self.weights, |_| 0);
        path.into_iter().map(|node| marked.places[node.start]..marked.places[node.end]).collect()
    }

    /// The dictionary classes that a normalised word can have. A drawn-out すごーい has those of すごい.
    pub fn classes(&self, word: &str) -> impl Iterator<Item = &str> {
        let find =
            |letters: &[char]| self.lexicon.prefixes(letters).find(|&(length, _)| length == letters.len());
        let exact = find(&word.chars().collect::<Vec<_>>()).filter(|(_, entry)| entry.class != NO_CLASS);
        let undrawn = || word.contains(['ー', '~']).then(|| find(&Marked::new(&Letters::new(word)).chars))?;
        exact.or_else(undrawn).into_iter().flat_map(|(_, entry)| self.lexicon.classes(entry.set))
    }
}
