//! What takes part in arcs: an English word, or a Japanese bunsetsu.

use super::{Bunsetsu, Word, morphemes};

/// A word or a bunsetsu, by the two words that stand for it in the scorer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit {
    /// The word that carries its arcs.
    pub content: usize,
    /// Its last word, which in Japanese tells what it may depend on.
    pub last: usize,
}

impl Unit {
    pub fn word(index: usize) -> Self {
        Self { content: index, last: index }
    }

    pub fn bunsetsu(bunsetsu: &Bunsetsu, words: &[Word]) -> Self {
        let content = bunsetsu.start + morphemes::content_head(&words[bunsetsu.morphemes()]);
        Self { content, last: bunsetsu.end - 1 }
    }
}
