//! Predicates, and the subjects and auxiliaries that make clauses of them.

use super::generator::Generator;
use super::inflection::{Agreement, verb_features};
use super::noun_phrase::agreement;
use super::phrase::Phrase;
use crate::tree::{Upos, Xpos};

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

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Plain,
    Inverted,
}

impl Predicate {
    pub fn verb(lemma: &str) -> Self {
        Self { phrase: Phrase::plain(lemma, Upos::Verb, Xpos::Vb), voice: Voice::Active }
    }

    pub fn then(self, relation: &str, dependent: Phrase) -> Self {
        Self { phrase: self.phrase.then(relation, dependent), ..self }
    }
}

impl Generator {
    pub fn transitive(&mut self) -> Option<Predicate> {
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

    fn adverb(&mut self) -> Option<Phrase> {
        Some(Phrase::plain(&self.draw(|words| &words.adverbs)?.0, Upos::Adv, Xpos::Rb))
    }

    pub fn adjunct(&mut self) -> Option<Phrase> {
        let (preposition, _) = self.draw(|words| &words.prepositions).filter(|(word, _)| word != "by")?;
        self.with_preposition(&preposition)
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
        let copular = |phrase| Some(Predicate { phrase, voice: Voice::Copular });
        match self.random.u8(..100) {
            0..8 => copular(self.adjective()?),
            8..10 => copular(self.description()?),
            10..12 => {
                let place = self.one_of(&["in", "on", "under", "near", "behind", "at"]);
                copular(self.description()?.after("case", Phrase::plain(place, Upos::Adp, Xpos::In)))
            }
            12..18 => self.passive(0.6),
            18..22 => self.ditransitive(),
            22..27 => {
                let (verb, preposition) = self.draw(|words| &words.prepositional)?;
                Some(Predicate::verb(&verb).then("obl", self.with_preposition(&preposition)?))
            }
            27..30 => {
                let (verb, preposition) = self.draw(|words| &words.dative)?;
                Some(
                    Predicate::verb(&verb)
                        .then("obj", self.object()?)
                        .then("obl", self.with_preposition(&preposition)?),
                )
            }
            30..32 => {
                let (verb, particle) = self.draw(|words| &words.phrasal)?;
                let (verb, particle) =
                    (Predicate::verb(&verb), Phrase::plain(&particle, Upos::Adp, Xpos::Rp));
                Some(match self.chance(0.5) {
                    true => verb.then("compound:prt", particle).then("obj", self.description()?),
                    false => verb.then("obj", self.object()?).then("compound:prt", particle),
                })
            }
            _ => self.simple_predicate(),
        }
    }

    pub fn ditransitive(&mut self) -> Option<Predicate> {
        let verb = Predicate::verb(&self.draw(|words| &words.ditransitive)?.0);
        let theme =
            self.description().filter(|theme| theme.left.iter().any(|left| left.word.deprel == "det"))?;
        Some(verb.then("iobj", self.object()?).then("obj", theme))
    }

    /// *Wants to `lower`*, or *persuaded him to `lower`*.
    pub fn control(&mut self, lower: Predicate) -> Option<Predicate> {
        let infinitive = self.non_finite(lower, Xpos::Vb)?.after("mark", Phrase::function_word("to"));
        let verb = if self.chance(0.55) {
            Predicate::verb(&self.draw(|words| &words.subject_control)?.0)
        } else {
            let (verb, relation) = self.draw(|words| &words.object_control)?;
            Predicate::verb(&verb).then(&relation, self.object()?)
        };
        Some(verb.then("xcomp", infinitive))
    }

    /// *Thinks `clause`*, with *that* as often as `marked` says.
    pub fn report(&mut self, clause: Phrase, marked: f32) -> Option<Predicate> {
        let clause = if self.chance(marked) { subordinate("that", clause) } else { clause };
        Some(Predicate::verb(&self.draw(|words| &words.clausal)?.0).then("ccomp", clause))
    }

    /// A predicate whose object is extracted.
    pub fn gapped(&mut self) -> Option<Predicate> {
        let mut verb = match self.chance(0.05) {
            true => {
                let (verb, preposition) = self.draw(|words| &words.dative)?;
                Predicate::verb(&verb).then("obl", self.with_preposition(&preposition)?)
            }
            false => self.transitive()?,
        };
        verb.phrase.has_gap = true;
        Some(if self.chance(0.04) { verb.then("advmod", self.adverb()?) } else { verb })
    }

    pub fn non_finite(&mut self, predicate: Predicate, tag: Xpos) -> Option<Phrase> {
        self.inflect(predicate.phrase, tag, Agreement::Third, predicate.voice)
    }

    pub fn inflect(&self, mut verb: Phrase, tag: Xpos, agreement: Agreement, voice: Voice) -> Option<Phrase> {
        verb.word.form = self.words.forms.verb(&verb.word.lemma, &tag, agreement)?;
        verb.word.features = verb_features(&tag, voice == Voice::Passive).into();
        verb.word.xpos = tag;
        Some(verb)
    }

    pub fn clause(&mut self, subject: Phrase, predicate: Predicate) -> Option<Phrase> {
        let agreement = agreement(&subject);
        self.agreeing(subject, agreement, predicate, Order::Plain)
    }

    /// The tag of a finite verb, past or present.
    pub fn tense(&mut self, agreement: Agreement) -> Xpos {
        match agreement {
            _ if self.chance(0.68) => Xpos::Vbd,
            Agreement::Third => Xpos::Vbz,
            _ => Xpos::Vbp,
        }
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
            let own = if ["be", "have", "do"].contains(&lemma) { tag } else { Xpos::Md };
            before.push((
                relation,
                self.inflect(Phrase::plain(lemma, Upos::Aux, own.clone()), own, agreement, Voice::Active)?,
            ));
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
        if self.chance(0.14) {
            if self.chance(0.5) {
                chain.push((
                    self.one_of(&["will", "would", "can", "could", "may", "might", "should", "must"]),
                    "aux",
                    Xpos::Vb,
                ));
            }
            if self.chance(0.45) {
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

pub fn subordinate(subordinator: &str, clause: Phrase) -> Phrase {
    clause.after("mark", Phrase::plain(subordinator, Upos::Sconj, Xpos::In))
}
