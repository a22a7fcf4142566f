//! Noun phrases without a clause in them.

use super::generator::Generator;
use super::inflection::{Agreement, with_s};
use super::phrase::Phrase;
use crate::tree::{Upos, Xpos};

pub fn agreement(subject: &Phrase) -> Agreement {
    let is_coordinated = subject.right.iter().any(|dependent| dependent.word.deprel == "conj");
    match subject.word.form.as_str() {
        _ if is_coordinated || subject.word.xpos == Xpos::Nns => Agreement::Plural,
        "I" => Agreement::First,
        "we" | "you" | "they" | "these" | "those" | "some" => Agreement::Plural,
        _ => Agreement::Third,
    }
}

pub fn singular(lemma: &str) -> Phrase {
    Phrase::new(lemma, lemma, Upos::Noun, Xpos::Nn, "Number=Sing")
}

pub fn the(noun: Phrase) -> Phrase {
    noun.after("det", Phrase::function_word("the"))
}

impl Generator {
    pub fn subject(&mut self) -> Option<Phrase> {
        self.noun_phrase(&[
            "I", "you", "he", "she", "it", "we", "they", "everyone", "someone", "nobody", "I", "you", "he",
            "she", "we", "they",
        ])
    }

    pub fn object(&mut self) -> Option<Phrase> {
        if self.chance(0.14) {
            return self.bare_noun();
        }
        self.noun_phrase(&[
            "me",
            "you",
            "him",
            "her",
            "it",
            "us",
            "them",
            "someone",
            "me",
            "him",
            "her",
            "them",
            "something",
            "everyone",
        ])
    }

    /// Any noun phrase without a clause in it.
    fn noun_phrase(&mut self, pronouns: &[&'static str]) -> Option<Phrase> {
        match self.random.u8(..100) {
            0..17 => Some(Phrase::function_word(self.one_of(pronouns))),
            17..40 => self.name(),
            40..44 => self.draw(|words| &words.noun_phrases),
            44..46 => Some(self.name()?.then("conj", self.name()?.after("cc", Phrase::function_word("and")))),
            _ => self.description(),
        }
    }

    /// A name, a pronoun or a short description, for someone who is given or told a thing.
    pub fn person(&mut self) -> Option<Phrase> {
        match self.random.u8(..10) {
            0..2 => Some(Phrase::function_word(self.one_of(&["me", "you", "him", "her", "us", "them"]))),
            2..6 => self.name(),
            _ => {
                let (lemma, _) = self.draw(|words| &words.people)?;
                let noun = self.numbered(&lemma, 0.25);
                self.determined(noun)
            }
        }
    }

    /// A plural or a mass noun, with nothing before it.
    pub fn bare_noun(&mut self) -> Option<Phrase> {
        if self.chance(0.35) {
            return Some(singular(&self.draw(|words| &words.mass)?.0));
        }
        self.plural()
    }

    pub fn plural(&mut self) -> Option<Phrase> {
        (0..20).find_map(|_| self.noun().filter(|noun| noun.word.xpos == Xpos::Nns))
    }

    /// A description that begins with a determiner, as the second of two objects must.
    pub fn thing(&mut self) -> Option<Phrase> {
        self.description().filter(|noun| noun.left.first().is_some_and(|first| first.word.deprel == "det"))
    }

    /// *A doctor*, or *doctors*, to be said of a subject.
    pub fn predicate_noun(&mut self) -> Option<Phrase> {
        let (lemma, _) = self.draw(|words| &words.people)?;
        let mut noun = self.numbered(&lemma, 0.12);
        if self.chance(0.2) {
            noun = noun.after("amod", self.adjective()?);
        }
        let is_bare = noun.word.xpos == Xpos::Nns;
        Some(if is_bare { noun } else { noun.after("det", Phrase::function_word("a")) })
    }

    pub fn name(&mut self) -> Option<Phrase> {
        let (name, _) = self.draw(|words| &words.names)?;
        Some(Phrase::new(&name, &name, Upos::Propn, Xpos::Nnp, "Number=Sing"))
    }

    pub fn noun(&mut self) -> Option<Phrase> {
        let (lemma, _) = match self.random.u8(..100) {
            0..2 => {
                let lemma = self.nonsense();
                let plural = Phrase::new(&with_s(&lemma), &lemma, Upos::Noun, Xpos::Nns, "Number=Plur");
                return Some(if self.chance(0.3) { plural } else { singular(&lemma) });
            }
            2..40 => self.draw(|words| &words.people)?,
            _ => self.draw(|words| &words.nouns)?,
        };
        Some(self.numbered(&lemma, 0.27))
    }

    /// A noun that is plural as often as `plural` says.
    pub fn numbered(&mut self, lemma: &str, plural: f32) -> Phrase {
        match self.words.forms.plural(lemma).filter(|_| self.chance(plural)) {
            Some(form) => Phrase::new(&form, lemma, Upos::Noun, Xpos::Nns, "Number=Plur"),
            None => singular(lemma),
        }
    }

    pub fn adjective(&mut self) -> Option<Phrase> {
        let (adjective, _) = self.draw(|words| &words.adjectives)?;
        Some(Phrase::adjective(&adjective))
    }

    /// A common noun with all that stands before it, so that what follows can only modify that noun.
    pub fn description(&mut self) -> Option<Phrase> {
        let noun = self.noun()?;
        self.determined(noun)
    }

    pub fn determined(&mut self, mut noun: Phrase) -> Option<Phrase> {
        let is_plural = noun.word.xpos == Xpos::Nns;
        // Without compounds, a model would learn that two nouns in a row always start a relative clause.
        if self.chance(0.05) {
            noun = noun.after("compound", self.noun().filter(|first| first.word.xpos == Xpos::Nn)?);
        }
        for _ in 0..[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 2][self.random.usize(..16)] {
            noun = noun.after("amod", self.adjective()?);
        }
        let determiner = match self.random.u8(..100) {
            0..3 => {
                let owner = if self.chance(0.5) { self.name()? } else { self.description()? };
                let owner = Some(owner).filter(|owner| owner.word.xpos != Xpos::Nns)?;
                return Some(noun.after("nmod:poss", owner.then("case", Phrase::function_word("'s"))));
            }
            3..10 => {
                return Some(noun.after("nmod:poss", self.possessive()));
            }
            10..38 if is_plural => return Some(noun),
            10..26 => "a",
            38..46 if is_plural => self.one_of(&["these", "those", "some", "all", "no"]),
            38..46 => self.one_of(&["this", "every", "each", "some", "no"]),
            _ => "the",
        };
        Some(noun.after("det", Phrase::function_word(determiner)))
    }

    pub fn possessive(&mut self) -> Phrase {
        match self.one_of(&["my", "your", "his", "her", "her", "our", "their"]) {
            "her" => Phrase::new("her", "her", Upos::Pron, Xpos::PossessivePrp, "Poss=Yes|PronType=Prs"),
            other => Phrase::function_word(other),
        }
    }

    pub fn with_preposition(&mut self, preposition: &str) -> Option<Phrase> {
        Some(self.object()?.after("case", Phrase::preposition(preposition)))
    }
}
