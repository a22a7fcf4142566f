//! Nouns with the clauses that modify them.

use super::clause::Order;
use super::generator::Generator;
use super::noun_phrase::agreement;
use super::phrase::Phrase;
use super::predicate::Predicate;
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

impl Generator {
    pub fn relative_pronoun(&mut self, noun: &Phrase, is_object: bool) -> Phrase {
        let is_person = noun.word.upos == Upos::Propn || Class::Person.has(&noun.word.lemma);
        let form = match (is_person, is_object) {
            (true, true) => self.one_of(&["who", "who", "who", "whom", "that"]),
            (true, false) => self.one_of(&["who", "who", "who", "that"]),
            _ => self.one_of(&["that", "that", "that", "which"]),
        };
        let mut pronoun = Phrase::function_word(form);
        pronoun.word.features = "PronType=Rel".into();
        pronoun
    }

    /// A noun with a clause that has a gap, with a relative pronoun or without.
    pub fn relativise(&mut self, clause: Phrase, has_pronoun: bool) -> Option<Phrase> {
        let noun = self.description()?;
        let clause =
            if has_pronoun { clause.filled_by(self.relative_pronoun(&noun, true)) } else { clause.open() };
        Some(noun.then("acl:relcl", clause))
    }

    /// *The rat that `subject` chased*.
    pub fn object_relative(&mut self, subject: Phrase, has_pronoun: bool) -> Option<Phrase> {
        let predicate = self.object_gap()?;
        let clause = self.clause(subject, predicate)?;
        self.relativise(clause, has_pronoun)
    }

    /// Object relatives, each in the subject of the last, so that their verbs pile up.
    pub fn nested(&mut self, depth: usize) -> Option<Phrase> {
        let pronouns = [0.0, 0.7, 1.0, 1.0][self.random.usize(..4)];
        (0..depth).try_fold(self.subject()?, |subject, _| {
            let has_pronoun = self.chance(pronouns);
            self.object_relative(subject, has_pronoun)
        })
    }

    /// *The rat that `predicate`*.
    pub fn subject_relative(&mut self, predicate: Predicate) -> Option<Phrase> {
        let noun = self.description()?;
        let (pronoun, agreement) = match self.chance(0.06) {
            true => self.noun().map(|owned| {
                (owned.clone().after("nmod:poss", Phrase::function_word("whose")), agreement(&owned))
            })?,
            false => (self.relative_pronoun(&noun, false), agreement(&noun)),
        };
        let clause = self.agreeing(pronoun, agreement, predicate, Order::Plain)?;
        Some(noun.then("acl:relcl", clause))
    }

    /// *The horse raced past the barn*, or *the dog chasing the cat*.
    pub fn reduced_relative(&mut self) -> Option<Phrase> {
        let (predicate, tag) = match self.chance(0.75) {
            true if self.chance(0.15) => (self.giving()?.passive().then("obj", self.thing()?), Xpos::Vbn),
            true => (self.passive(0.95)?, Xpos::Vbn),
            false if self.chance(0.4) => (self.intransitive()?.then("obl", self.place()?), Xpos::Vbg),
            false => (self.simple_predicate()?, Xpos::Vbg),
        };
        let participle = self.participle(predicate, tag)?;
        Some(self.description()?.then("acl", participle))
    }
}
