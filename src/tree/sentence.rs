//! A sentence with its tags and dependencies, from a treebank or from the parser.

use std::ops::Range;

use super::{Bunsetsu, Word};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence {
    pub id: String,
    pub text: String,
    pub words: Vec<Word>,
    /// Japanese only.
    pub bunsetsu: Vec<Bunsetsu>,
    /// Japanese treebanks only.
    pub case_links: Vec<CaseLink>,
    /// Its lines, if it was read from CoNLL-U.
    pub source: String,
}

/// A slot of a case frame.
#[derive(Clone, Debug, PartialEq)]
pub struct CaseLink {
    /// The morphemes of the predicate's basic phrase.
    pub predicate: Range<usize>,
    /// As the corpus has it: `ガ`, `ヲ`, `外の関係`.
    pub case: String,
    /// The morphemes of the argument's basic phrase, if it is in this sentence.
    pub argument: Option<Range<usize>>,
}

impl Sentence {
    pub fn heads(&self) -> Vec<Option<usize>> {
        self.words.iter().map(|word| word.head).collect()
    }

    pub fn bunsetsu_heads(&self) -> Vec<Option<usize>> {
        self.bunsetsu.iter().map(|bunsetsu| bunsetsu.head).collect()
    }

    /// Lifts crossing arcs, and tells whether there were any.
    #[cfg(any(feature = "train", feature = "web"))]
    pub fn make_projective(&mut self) -> bool {
        if self.bunsetsu.is_empty() {
            let mut heads = self.heads();
            let changed = super::projective::lift(&mut heads);
            self.words.iter_mut().zip(heads).for_each(|(word, head)| word.head = head);
            return changed;
        }
        let mut heads = self.bunsetsu_heads();
        let changed = super::projective::lift(&mut heads);
        if changed {
            self.bunsetsu.iter_mut().zip(heads).for_each(|(bunsetsu, head)| bunsetsu.head = head);
            super::morphemes::attach(&mut self.words, &self.bunsetsu);
        }
        changed
    }
}
