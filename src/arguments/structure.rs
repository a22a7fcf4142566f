//! A derivation with its indices joined.

use super::entry::{Entry, is_filler};
use super::flow::{Filler, Index, Passage};
use super::subjects;
use super::walk::Walk;
use crate::ccg::Derivation;
use crate::tree::{Upos, Word, Xpos, dependents};

/// A stranded preposition may stand for a pronoun, and that for a noun.
const LONGEST_CHAIN: usize = 3;

pub struct Structure<'a> {
    walk: Walk<'a>,
    subjects: Vec<Option<Index>>,
}

impl<'a> Structure<'a> {
    /// The words have their projective tree, and the derivations cover them from left to right.
    pub fn new(words: &'a [Word], derivations: &[Derivation]) -> Self {
        let mut walk = Walk::through(words, derivations);
        let subjects = subjects::find(&mut walk);
        Self { walk, subjects }
    }

    pub fn words(&self) -> &'a [Word] {
        self.walk.words
    }

    pub fn entry(&self, word: usize) -> &Entry {
        &self.walk.entries[word]
    }

    pub(super) fn subject_index(&self, word: usize) -> Option<Index> {
        self.subjects[word]
    }

    pub(super) fn fillers(&self, index: Index) -> Vec<Filler> {
        self.walk.flow.fillers(index)
    }

    /// The fronted word that belongs in a slot, if one does.
    pub fn extracted(&self, index: Index) -> Option<usize> {
        self.fillers(index)
            .iter()
            .find(|filler| filler.passage == Passage::Extraction)
            .map(|filler| filler.word)
    }

    /// What a word's subject stands for. It may be an expletive.
    pub fn subjects(&self, word: usize) -> Vec<usize> {
        self.subjects[word].map_or(Vec::new(), |index| self.referents(index))
    }

    /// The content words that fill a slot.
    pub fn referents(&self, index: Index) -> Vec<usize> {
        self.follow(index, LONGEST_CHAIN)
    }

    /// What a word stands for: a relative pronoun's noun, or else the word itself.
    pub(super) fn referents_of(&self, word: usize) -> Vec<usize> {
        self.stands_for(word).map_or(vec![word], |index| self.referents(index))
    }

    fn follow(&self, index: Index, steps: usize) -> Vec<usize> {
        let mut referents = Vec::new();
        for Filler { word, .. } in self.fillers(index) {
            match self.stands_for(word).filter(|_| steps > 0) {
                Some(index) => referents.extend(self.follow(index, steps - 1)),
                None => referents.push(self.extraposed_antecedent(word).unwrap_or(word)),
            }
        }
        referents
    }

    /// The slot of a stranded preposition's object, or of a relative pronoun's noun.
    fn stands_for(&self, word: usize) -> Option<Index> {
        let entry = self.entry(word);
        match self.words()[word].upos {
            Upos::Adp => entry.objects().next().map(|object| object.slot.index),
            _ => entry.modified_noun().filter(|_| self.is_relative_pronoun(word)),
        }
    }

    fn is_relative_pronoun(&self, word: usize) -> bool {
        let entry = self.entry(word);
        is_filler(&self.words()[word])
            && entry.is_modifier()
            && entry.valents().any(|valent| valent.is_clause())
    }

    fn extraposed_antecedent(&self, pronoun: usize) -> Option<usize> {
        let clause = self.words()[pronoun].head.filter(|_| self.is_relative_pronoun(pronoun))?;
        self.extraposed_from(clause)
    }

    /// The noun of a modifier that a verb has come between it and: *a man came **who was tall***.
    pub(super) fn extraposed_from(&self, modifier: usize) -> Option<usize> {
        let words = self.words();
        let verb = words[modifier].head.filter(|&verb| verb < modifier && words[verb].upos == Upos::Verb)?;
        let is_noun = |&noun: &usize| {
            let word = &words[noun];
            noun < modifier && matches!(word.relation(), "nsubj" | "obj") && word.xpos != Xpos::Prp
        };
        dependents(words, verb)
            .rfind(is_noun)
            .filter(|_| matches!(words[modifier].relation(), "acl" | "nmod"))
    }
}
