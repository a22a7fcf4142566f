//! An analysed sentence as the checks ask about it.

use crate::analysis::Reason;
use crate::arguments::Structure;
use crate::tree::{Word, dependents};

pub struct Sentence<'a> {
    pub structure: &'a Structure<'a>,
    /// With the linguist's tree.
    pub words: &'a [Word],
}

pub struct Finding {
    pub reason: Reason,
    pub words: Vec<usize>,
}

impl Finding {
    pub fn new<const N: usize>(reason: Reason, words: [usize; N]) -> Option<Self> {
        Some(Self { reason, words: words.into() })
    }
}

impl Sentence<'_> {
    /// In lower case, with a straight apostrophe.
    pub fn form(&self, word: usize) -> String {
        self.words[word].form.to_lowercase().replace('’', "'")
    }

    /// The first dependent with one of these relations, with any subtype.
    pub fn dependent(&self, head: usize, relations: &[&str]) -> Option<usize> {
        dependents(self.words, head).find(|&word| relations.contains(&self.words[word].relation()))
    }

    pub fn has(&self, head: usize, relations: &[&str]) -> bool {
        self.dependent(head, relations).is_some()
    }

    /// Whether a dependent has one of these lemmas.
    pub fn has_word(&self, head: usize, lemmas: &[&str]) -> bool {
        dependents(self.words, head).any(|word| lemmas.contains(&self.words[word].lemma.as_str()))
    }

    /// The word that an auxiliary belongs to, or else the word itself.
    pub fn predicate(&self, verb: usize) -> usize {
        let word = &self.words[verb];
        word.head.filter(|_| matches!(word.relation(), "aux" | "cop")).unwrap_or(verb)
    }

    pub fn is_finite(&self, verb: usize) -> bool {
        self.words[verb].upos.is_verbal()
            && matches!(self.structure.entry(verb).form(), Some("dcl" | "q" | "inv"))
    }

    /// The finite verb of a predicate's clause.
    pub fn finite_verb(&self, predicate: usize) -> Option<usize> {
        let verb = self.dependent(predicate, &["aux", "cop"]).unwrap_or(predicate);
        self.is_finite(verb).then_some(verb)
    }
}
