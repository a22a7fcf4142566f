//! Noun phrases without a clause in them.

use super::generator::Generator;
use super::inflection::Agreement;
use super::phrase::Phrase;
use crate::tree::{Upos, Xpos};

pub fn agreement(subject: &Phrase) -> Agreement {
    let is_coordinated = subject.right.iter().any(|dependent| dependent.word.deprel == "conj");
    match subject.word.form.as_str() {
        _ if is_coordinated || subject.word.xpos == Xpos::Nns => Agreement::Plural,
        "I" => Agreement::First,
        "we" | "you" | "they" => Agreement::Plural,
        _ => Agreement::Third,
    }
}

impl Generator {
    pub fn subject(&mut self) -> Option<Phrase> {
        self.noun_phrase(&["I", "you", "he", "she", "it", "we", "they", "everyone", "someone", "nobody"])
    }

    pub fn object(&mut self) -> Option<Phrase> {
        self.noun_phrase(&["me", "you", "him", "her", "it", "us", "them", "someone"])
    }

    /// Any noun phrase without a clause in it.
    fn noun_phrase(&mut self, pronouns: &[&'static str]) -> Option<Phrase> {
        match self.random.u8(..100) {
            0..12 => Some(Phrase::function_word(self.one_of(pronouns))),
            12..30 => self.name(),
            30..38 => self.draw(|words| &words.noun_phrases),
            38..40 => Some(self.name()?.then("conj", self.name()?.after("cc", Phrase::function_word("and")))),
            _ => self.description(),
        }
    }

    fn name(&mut self) -> Option<Phrase> {
        let (name, _) = self.draw(|words| &words.names)?;
        Some(Phrase::new(&name, &name, Upos::Propn, Xpos::Nnp, "Number=Sing"))
    }

    pub fn noun(&mut self) -> Option<Phrase> {
        let (lemma, _) = match self.chance(0.3) {
            true => self.draw(|words| &words.people)?,
            false => self.draw(|words| &words.nouns)?,
        };
        let is_plural = self.chance(0.25) || self.words.forms.seen(&lemma, &Xpos::Nn).is_none();
        Some(match self.words.forms.seen(&lemma, &Xpos::Nns).filter(|_| is_plural) {
            Some(plural) => Phrase::new(&plural, &lemma, Upos::Noun, Xpos::Nns, "Number=Plur"),
            None => Phrase::new(&lemma, &lemma, Upos::Noun, Xpos::Nn, "Number=Sing"),
        })
    }

    pub fn adjective(&mut self) -> Option<Phrase> {
        let (adjective, _) = self.draw(|words| &words.adjectives)?;
        Some(Phrase::new(&adjective, &adjective, Upos::Adj, Xpos::Jj, "Degree=Pos"))
    }

    /// A common noun with all that stands before it, so that what follows can only modify that noun.
    pub fn description(&mut self) -> Option<Phrase> {
        let mut noun = self.noun()?;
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
                let owner = self.one_of(&["my", "your", "his", "our", "their"]);
                return Some(noun.after("nmod:poss", Phrase::function_word(owner)));
            }
            10..38 if is_plural => return Some(noun),
            10..26 => "a",
            38..46 if is_plural => self.one_of(&["these", "those", "some", "all", "no"]),
            38..46 => self.one_of(&["this", "every", "each", "some", "no"]),
            _ => "the",
        };
        Some(noun.after("det", Phrase::function_word(determiner)))
    }

    pub fn with_preposition(&mut self, preposition: &str) -> Option<Phrase> {
        Some(self.object()?.after("case", Phrase::plain(preposition, Upos::Adp, Xpos::In)))
    }
}
