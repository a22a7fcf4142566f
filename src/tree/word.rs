//! A word with its tags and its arc.

use super::{Upos, Xpos};

/// An English word or a Japanese morpheme.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Word {
    pub form: String,
    pub lemma: String,
    /// KNP treebanks only: the reading column, or empty.
    pub reading: String,
    pub upos: Upos,
    pub xpos: Xpos,
    /// JUMAN's conjugation type, such as `母音動詞`; empty if the word does not inflect.
    pub conjugation_type: String,
    /// JUMAN's conjugation form, such as `タ形`; empty if the word does not inflect.
    pub conjugation_form: String,
    /// UD treebanks only: the FEATS column, or empty.
    pub features: String,
    pub head: Option<usize>,
    pub deprel: String,
    /// UD treebanks only: enhanced heads and relations, without those of empty nodes.
    pub enhanced: Vec<(Option<usize>, String)>,
}

impl Word {
    /// The relation without its subtype: `acl` for `acl:relcl`.
    pub fn relation(&self) -> &str {
        self.deprel.split(':').next().unwrap_or_default()
    }
}

/// From left to right.
pub fn dependents(words: &[Word], head: usize) -> impl DoubleEndedIterator<Item = usize> {
    (0..words.len()).filter(move |&word| words[word].head == Some(head))
}

/// Whether `word` is `head` or lies below it. The words must form a tree.
pub fn dominates(words: &[Word], head: usize, word: usize) -> bool {
    std::iter::successors(Some(word), |&at| words[at].head).any(|at| at == head)
}
