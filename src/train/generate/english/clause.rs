//! The subjects and auxiliaries that make clauses of predicates.

use super::generator::Generator;
use super::inflection::{Agreement, verb_features};
use super::noun_phrase::agreement;
use super::phrase::Phrase;
use super::predicate::{Predicate, Voice};
use crate::tree::{Upos, Xpos};

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Plain,
    Inverted,
}

impl Generator {
    /// The verb alone in this form, with no auxiliary even in the passive.
    pub fn participle(&mut self, predicate: Predicate, tag: Xpos) -> Option<Phrase> {
        self.inflect(predicate.phrase, tag, Agreement::Third, predicate.voice)
    }

    /// A predicate that begins with a verb in this form: *leave*, *being sold*, *be calm*.
    pub fn non_finite(&mut self, predicate: Predicate, tag: Xpos) -> Option<Phrase> {
        let be = self.auxiliary("be", tag.clone(), Agreement::Third)?;
        Some(match predicate.voice {
            Voice::Active => self.participle(predicate, tag)?,
            Voice::Passive => self.participle(predicate, Xpos::Vbn)?.after("aux:pass", be),
            Voice::Copular => predicate.phrase.after("cop", be),
        })
    }

    pub fn infinitive(&mut self, predicate: Predicate) -> Option<Phrase> {
        Some(self.non_finite(predicate, Xpos::Vb)?.after("mark", Phrase::function_word("to")))
    }

    pub fn auxiliary(&self, lemma: &str, tag: Xpos, agreement: Agreement) -> Option<Phrase> {
        let tag = if ["be", "have", "do"].contains(&lemma) { tag } else { Xpos::Md };
        self.inflect(Phrase::plain(lemma, Upos::Aux, tag.clone()), tag, agreement, Voice::Active)
    }

    /// A clause with this predicate.
    pub fn say(&mut self, predicate: Predicate) -> Option<Phrase> {
        let subject = self.subject()?;
        self.clause(subject, predicate)
    }

    /// The same with its auxiliary first.
    pub fn ask(&mut self, predicate: Predicate) -> Option<Phrase> {
        let subject = self.subject()?;
        self.inverted(subject, predicate)
    }

    pub fn inverted(&mut self, subject: Phrase, predicate: Predicate) -> Option<Phrase> {
        let agreement = agreement(&subject);
        self.agreeing(subject, agreement, predicate, Order::Inverted)
    }

    /// A clause with this subject.
    pub fn about(&mut self, subject: Phrase) -> Option<Phrase> {
        // A lone verb after a clause is the hardest to tell for the main one.
        let ends_in_clause = subject.right.iter().any(|dependent| dependent.word.relation() == "acl");
        let predicate =
            if ends_in_clause && self.chance(0.25) { self.intransitive()? } else { self.predicate()? };
        self.clause(subject, predicate)
    }

    pub fn plain_clause(&mut self) -> Option<Phrase> {
        let predicate = self.predicate()?;
        self.say(predicate)
    }

    pub fn simple_clause(&mut self) -> Option<Phrase> {
        let predicate = self.simple_predicate()?;
        self.say(predicate)
    }

    /// A clause that ends in this noun phrase.
    pub fn present(&mut self, object: Phrase) -> Option<Phrase> {
        if self.chance(0.75) {
            let predicate = self.transitive()?.then("obj", object);
            return self.say(predicate);
        }
        let agreement = agreement(&object);
        let mut subject =
            Phrase::function_word(if agreement == Agreement::Plural { "these" } else { "this" });
        subject.word.upos = Upos::Pron;
        self.agreeing(subject, agreement, Predicate::copular(object), Order::Plain)
    }

    /// A clause with this noun phrase at either end.
    pub fn around(&mut self, noun: Phrase) -> Option<Phrase> {
        if self.chance(0.55) { self.about(noun) } else { self.present(noun) }
    }

    /// A finite verb with no auxiliary, and its subject.
    pub fn finite(&mut self, subject: Phrase, predicate: Predicate, is_past: bool) -> Option<Phrase> {
        let agreement = agreement(&subject);
        let tag = if is_past { Xpos::Vbd } else { present_tense(agreement) };
        Some(self.inflect(predicate.phrase, tag, agreement, Voice::Active)?.after("nsubj", subject))
    }

    /// Verbs that are coordinated with this one under the same subject get the same form.
    pub fn inflect(&self, mut verb: Phrase, tag: Xpos, agreement: Agreement, voice: Voice) -> Option<Phrase> {
        for conjunct in &mut verb.right {
            let is_bare = conjunct.left.iter().all(|left| matches!(left.word.relation(), "cc" | "punct"));
            if conjunct.word.deprel == "conj" && conjunct.word.upos == Upos::Verb && is_bare {
                *conjunct = self.inflect(conjunct.clone(), tag.clone(), agreement, voice)?;
            }
        }
        verb.word.form = self.words.forms.verb(&verb.word.lemma, &tag, agreement)?;
        verb.word.features = verb_features(&tag, voice == Voice::Passive).into();
        verb.word.xpos = tag;
        Some(verb)
    }

    pub fn clause(&mut self, subject: Phrase, predicate: Predicate) -> Option<Phrase> {
        let agreement = agreement(&subject);
        self.agreeing(subject, agreement, predicate, Order::Plain)
    }

    /// An adverbial clause.
    pub fn subordinated(&mut self, clause: Phrase) -> Phrase {
        match self.one_of(&[
            "if", "if", "because", "although", "while", "while", "after", "before", "as", "since", "when",
            "when",
        ]) {
            "when" => clause.after("advmod", Phrase::function_word("when")),
            subordinator => subordinate(subordinator, clause),
        }
    }

    pub fn tense_of(&mut self, subject: &Phrase) -> Xpos {
        self.tense(agreement(subject))
    }

    /// The tag of a finite verb, past or present.
    pub fn tense(&mut self, agreement: Agreement) -> Xpos {
        if self.chance(0.58) { Xpos::Vbd } else { present_tense(agreement) }
    }

    pub fn agreeing(
        &mut self,
        subject: Phrase,
        agreement: Agreement,
        predicate: Predicate,
        order: Order,
    ) -> Option<Phrase> {
        let Predicate { phrase, voice } = predicate;
        let is_negated = self.chance(0.04);
        let mut tag = self.tense(agreement);
        let mut before = Vec::new();
        for (lemma, relation, next) in self.auxiliaries(voice, is_negated || order == Order::Inverted) {
            before.push((relation, self.auxiliary(lemma, tag, agreement)?));
            tag = next;
        }
        if is_negated {
            let contracts = !["am", "will", "can", "may"].contains(&before[0].1.word.form.as_str());
            let not = if contracts && self.chance(0.6) { "n't" } else { "not" };
            before.insert(1, ("advmod", Phrase::function_word(not)));
        }
        let place = match order {
            Order::Plain => 0,
            Order::Inverted => {
                1 + usize::from(before.get(1).is_some_and(|(_, next)| next.word.form == "n't"))
            }
        };
        before.insert(place, (if voice == Voice::Passive { "nsubj:pass" } else { "nsubj" }, subject));
        let head =
            if voice == Voice::Copular { phrase } else { self.inflect(phrase, tag, agreement, voice)? };
        Some(before.into_iter().rev().fold(head, |head, (relation, word)| head.after(relation, word)))
    }

    /// Each auxiliary's lemma and relation, and the tag that it asks of the next verb.
    fn auxiliaries(&mut self, voice: Voice, needs_one: bool) -> Vec<(&'static str, &'static str, Xpos)> {
        let mut chain = Vec::new();
        if self.chance(0.17) {
            if self.chance(0.6) {
                chain.push((
                    self.one_of(&[
                        "will", "will", "would", "can", "can", "could", "may", "might", "should", "must",
                    ]),
                    "aux",
                    Xpos::Vb,
                ));
            }
            if self.chance(0.35) {
                chain.push(("have", "aux", Xpos::Vbn));
            }
            if voice == Voice::Active && (chain.is_empty() || self.chance(0.25)) {
                chain.push(("be", "aux", Xpos::Vbg));
            }
        }
        match voice {
            Voice::Passive => chain.push(("be", "aux:pass", Xpos::Vbn)),
            Voice::Copular => chain.push(("be", "cop", Xpos::default())),
            Voice::Active if needs_one && chain.is_empty() => chain.push(("do", "aux", Xpos::Vb)),
            Voice::Active => {}
        }
        chain
    }
}

pub fn present_tense(agreement: Agreement) -> Xpos {
    if agreement == Agreement::Third { Xpos::Vbz } else { Xpos::Vbp }
}

pub fn subordinate(subordinator: &str, clause: Phrase) -> Phrase {
    clause.after("mark", Phrase::plain(subordinator, Upos::Sconj, Xpos::In))
}
