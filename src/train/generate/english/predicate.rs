//! Predicates without a clause in them.

use super::generator::Generator;
use super::noun_phrase::the;
use super::phrase::Phrase;
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

/// A predicate whose verb, if it has one, is not yet inflected.
#[derive(Clone)]
pub struct Predicate {
    pub phrase: Phrase,
    pub voice: Voice,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Voice {
    Active,
    Passive,
    Copular,
}

impl Predicate {
    pub fn verb(lemma: &str) -> Self {
        Self { phrase: Phrase::plain(lemma, Upos::Verb, Xpos::Vb), voice: Voice::Active }
    }

    pub fn copular(phrase: Phrase) -> Self {
        Self { phrase, voice: Voice::Copular }
    }

    pub fn passive(self) -> Self {
        Self { voice: Voice::Passive, ..self }
    }

    pub fn lacking(self, relation: &'static str) -> Self {
        Self { phrase: self.phrase.lacking(relation), ..self }
    }

    pub fn then(self, relation: &str, dependent: Phrase) -> Self {
        Self { phrase: self.phrase.then(relation, dependent), ..self }
    }
}

impl Generator {
    pub fn transitive(&mut self) -> Option<Predicate> {
        if self.chance(0.02) {
            return Some(Predicate::verb(&self.nonsense()));
        }
        Some(Predicate::verb(&self.draw(|words| &words.transitive)?.0))
    }

    pub fn intransitive(&mut self) -> Option<Predicate> {
        let verb = Predicate::verb(&self.draw(|words| &words.intransitive)?.0);
        Some(match self.random.u8(..10) {
            0..2 => verb.then("advmod", self.adverb()?),
            2 => verb.then("obl", self.adjunct()?),
            _ => verb,
        })
    }

    pub fn adverb(&mut self) -> Option<Phrase> {
        if self.chance(0.4) {
            let plain = [
                "again", "early", "late", "well", "often", "here", "there", "outside", "upstairs", "first",
                "fast",
            ];
            return Some(Phrase::adverb(self.one_of(&plain)));
        }
        Some(Phrase::plain(&self.draw(|words| &words.adverbs)?.0, Upos::Adv, Xpos::Rb))
    }

    pub fn adjunct(&mut self) -> Option<Phrase> {
        if self.chance(0.5) {
            return self.place();
        }
        let (preposition, _) = self.draw(|words| &words.prepositions).filter(|(word, _)| word != "by")?;
        self.with_preposition(&preposition)
    }

    pub fn place(&mut self) -> Option<Phrase> {
        let preposition =
            self.one_of(&["in", "in", "on", "on", "at", "under", "near", "behind", "beside", "by"]);
        let (noun, _) = self.draw(|words| &words.nouns)?;
        Some(the(self.numbered(&noun, 0.15)).after("case", Phrase::preposition(preposition)))
    }

    /// A passive, with a prepositional phrase as often as `oblique` says.
    pub fn passive(&mut self, oblique: f32) -> Option<Predicate> {
        let verb = Predicate { voice: Voice::Passive, ..self.transitive()? };
        Some(match (self.chance(oblique), self.chance(0.45)) {
            (false, _) => verb,
            (true, true) => verb.then("obl:agent", self.with_preposition("by")?),
            (true, false) => verb.then("obl", self.adjunct()?),
        })
    }

    pub fn simple_predicate(&mut self) -> Option<Predicate> {
        match self.chance(0.4) {
            true => self.intransitive(),
            false => Some(self.transitive()?.then("obj", self.object()?)),
        }
    }

    /// Any predicate without a clause in it.
    pub fn predicate(&mut self) -> Option<Predicate> {
        let copular = |phrase| Some(Predicate::copular(phrase));
        match self.random.u8(..100) {
            0..8 => copular(self.adjective()?),
            8..10 => copular(self.description()?),
            10..12 => copular(self.place()?),
            12..18 => self.passive(0.6),
            18..22 => self.ditransitive(),
            22..27 => {
                let (verb, preposition) = self.draw(|words| &words.prepositional)?;
                Some(Predicate::verb(&verb).then("obl", self.with_preposition(&preposition)?))
            }
            27..30 => {
                let (verb, goal) = self.with_goal()?;
                Some(verb.then("obj", self.object()?).then("obl", goal))
            }
            30..32 => {
                let (verb, particle) = self.draw(|words| &words.phrasal)?;
                let (verb, particle) = (Predicate::verb(&verb), Self::particle(&particle));
                Some(match self.chance(0.5) {
                    true => verb.then("compound:prt", particle).then("obj", self.description()?),
                    false => verb.then("obj", self.object()?).then("compound:prt", particle),
                })
            }
            32..35 => Some(self.simple_predicate()?.then("advmod", self.adverb()?)),
            35..37 => {
                let time = Phrase::plain(
                    self.one_of(&["yesterday", "today", "tonight", "tomorrow"]),
                    Upos::Noun,
                    Xpos::Nn,
                );
                Some(self.simple_predicate()?.then("obl:unmarked", time))
            }
            _ => self.simple_predicate(),
        }
    }

    pub fn particle(form: &str) -> Phrase {
        Phrase::plain(form, Upos::Adp, Xpos::Rp)
    }

    pub fn conjunction(&mut self) -> Phrase {
        Phrase::function_word(self.one_of(&["and", "and", "and", "and", "but", "but", "or"]))
    }

    pub fn verb_of(&mut self, class: Class) -> Predicate {
        Predicate::verb(self.member(class))
    }

    /// A verb that takes two objects.
    pub fn giving(&mut self) -> Option<Predicate> {
        Some(match self.random.u8(..40) {
            0 => Predicate::verb(&self.nonsense()),
            1..8 => self.verb_of(Class::Benefactive),
            8..14 => Predicate::verb(&self.draw(|words| &words.ditransitive)?.0),
            14..20 => Predicate::verb("give"),
            _ => self.verb_of(Class::Dative),
        })
    }

    pub fn ditransitive(&mut self) -> Option<Predicate> {
        let theme = if self.chance(0.12) { self.bare_noun()? } else { self.thing()? };
        Some(self.giving()?.then("iobj", self.person()?).then("obj", theme))
    }

    /// A verb, and the prepositional phrase that it takes beside its object.
    pub fn with_goal(&mut self) -> Option<(Predicate, Phrase)> {
        Some(match self.random.u8(..10) {
            0..2 => (Predicate::verb("put"), self.place()?),
            2 => (self.verb_of(Class::Placing), self.place()?),
            3..5 => {
                let (verb, preposition) = self.draw(|words| &words.dative)?;
                (Predicate::verb(&verb), self.with_preposition(&preposition)?)
            }
            _ => (self.verb_of(Class::Dative), self.person()?.after("case", Phrase::preposition("to"))),
        })
    }
}
