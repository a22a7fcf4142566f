//! A word among its neighbours.

use crate::tree::{Juman, Word};

/// How far away a related word is looked for, which keeps the time linear.
const REACH: usize = 16;

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub words: &'a [Word],
    pub index: usize,
}

impl<'a> Context<'a> {
    pub fn word(self) -> &'a Word {
        &self.words[self.index]
    }

    pub fn neighbour(self, offset: isize) -> Option<&'a Word> {
        self.words.get(self.index.checked_add_signed(offset)?)
    }

    /// Empty past the ends of the sentence.
    pub fn form(self, offset: isize) -> &'a str {
        self.neighbour(offset).map_or("", |word| &word.form)
    }

    /// Empty past the ends of the sentence.
    pub fn tag(self, offset: isize) -> &'a str {
        self.neighbour(offset).map_or("", |word| word.xpos.as_ref())
    }

    /// Whether it may be a later part of a compound.
    pub fn follows_noun(self) -> bool {
        let before = self.neighbour(-1).and_then(|word| word.xpos.juman());
        matches!(before, Some(Juman::Noun | Juman::Prefix | Juman::Suffix))
    }

    /// The lemmas of its head, of its dependents to the left, and of their particles.
    pub fn related(self) -> Vec<&'a str> {
        let is_dependent = |index: usize| self.words.get(index).is_some_and(|it| it.head == Some(self.index));
        let mut lemmas = Vec::new();
        for word in &self.words[self.index.saturating_sub(REACH)..self.index] {
            let is_particle = word.xpos.juman() == Some(Juman::Particle);
            if word.head.is_some_and(|head| head == self.index || (is_particle && is_dependent(head))) {
                lemmas.push(word.lemma.as_str());
            }
        }
        lemmas.extend(self.word().head.and_then(|head| self.words.get(head)).map(|head| head.lemma.as_str()));
        lemmas
    }
}
