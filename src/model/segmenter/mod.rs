//! Japanese text to JUMAN morphemes.

pub mod lattice;
pub mod lexicon;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::container::{Format, ModelError};
use crate::text::{Letters, Script, whole};
use lattice::{Cut, Lattice};
use lexicon::{Lexicon, Words};

pub const FORMAT: Format = Format { magic: b"KOZUEseg", version: 1 };

#[derive(Serialize, Deserialize)]
pub struct Stored {
    pub words: Words,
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
        let letters = Letters::new(text);
        let path = Lattice::new(&letters.chars, &cuts(&letters), &self.lexicon).best(
            &self.weights,
            &self.coarse,
            |_| 0,
        );
        path.into_iter().map(|node| letters.bytes(node.start..node.end)).collect()
    }

    /// The dictionary classes that a normalised word can have.
    pub fn classes(&self, word: &str) -> impl Iterator<Item = &str> {
        let letters: Vec<_> = word.chars().collect();
        let set = self.lexicon.prefixes(&letters).find(|&(length, _)| length == letters.len());
        set.into_iter().flat_map(|(_, set)| self.lexicon.classes(set))
    }
}

/// White space cuts; addresses, emoticons, numbers, words of other scripts and drawn-out vowels are whole.
pub fn cuts(letters: &Letters) -> Vec<Cut> {
    let chars = &letters.chars;
    let mut cuts = vec![Cut::Forced; chars.len() + 1];
    for chunk in letters.runs() {
        let mut start = chunk.start;
        while start < chunk.end {
            let rest = &chars[start..chunk.end];
            let is_foreign = |c: char| matches!(Script::of(c), Script::Latin | Script::Foreign);
            let continues = |pair: &&[char]| {
                is_foreign(pair[0]) && is_foreign(pair[1])
                    || pair.iter().all(char::is_ascii_digit)
                    || pair[1] == 'ー'
            };
            let whole = whole::address(rest).or_else(|| whole::face(rest));
            let end = start + whole.unwrap_or_else(|| 1 + rest.windows(2).take_while(continues).count());
            cuts[start + 1..end].fill(Cut::Forbidden);
            if whole.is_some() {
                cuts[start] = Cut::Forced;
            } else if end < chunk.end {
                cuts[end] = Cut::Free;
            }
            start = end;
        }
    }
    cuts
}
