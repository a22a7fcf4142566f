//! Predicates with a gap in them. Any filler goes with any of these.

use super::clause::subordinate;
use super::generator::Generator;
use super::noun_phrase::singular;
use super::phrase::Phrase;
use super::predicate::Predicate;
use crate::tree::Xpos;
use crate::word_class::Class;

impl Generator {
    /// A verb that lacks its object.
    pub fn object_gap(&mut self) -> Option<Predicate> {
        let verb = self.transitive()?.lacking("obj");
        Some(match self.random.u8(..100) {
            0..4 => verb.then("advmod", self.adverb()?),
            4..7 => verb.then("obl", self.place()?),
            _ => verb,
        })
    }

    /// A predicate that lacks a noun phrase of its own clause.
    pub fn near_gap(&mut self) -> Option<Predicate> {
        Some(match self.random.u8(..100) {
            0..7 => {
                let (verb, goal) = self.with_goal()?;
                verb.lacking("obj").then("obl", goal)
            }
            7..11 => self.giving()?.lacking("obj").then("iobj", self.person()?),
            11..15 => {
                let ((verb, relation), lower) = (self.controlling(), self.predicate()?);
                verb.lacking(relation).then("xcomp", self.infinitive(lower)?)
            }
            15..17 => {
                let (verb, adjective) = (self.verb_of(Class::SmallClause), self.adjective()?);
                verb.lacking("obj").then("xcomp", adjective)
            }
            17..19 => {
                let (verb, particle) = self.draw(|words| &words.phrasal)?;
                Predicate::verb(&verb).lacking("obj").then("compound:prt", Self::particle(&particle))
            }
            19..23 => {
                let second = self.transitive()?.lacking("obj").phrase.after("cc", self.conjunction());
                self.transitive()?.lacking("obj").then("conj", second)
            }
            23..42 => self.stranded()?,
            _ => self.object_gap()?,
        })
    }

    /// A preposition that lacks its object.
    pub fn stranded(&mut self) -> Option<Predicate> {
        let (verb, preposition) = match self.random.u8(..20) {
            0..3 => {
                let picture = singular(self.member(Class::Picture)).after("det", Phrase::function_word("a"));
                let picture = picture.lacking("nmod").then("nmod", Phrase::preposition("of"));
                return Some(self.transitive()?.then("obj", picture));
            }
            3..8 => {
                let (verb, goal) = self.with_goal()?;
                (verb.then("obj", self.thing()?), goal.left[0].word.form.clone())
            }
            8..10 => (
                self.transitive()?.then("obj", self.thing()?),
                self.one_of(&["with", "for", "from", "in"]).into(),
            ),
            10..13 => {
                let (verb, _) = self.draw(|words| &words.intransitive)?;
                (
                    Predicate::verb(&verb),
                    self.one_of(&["with", "on", "in", "at", "to", "about", "for"]).into(),
                )
            }
            _ => {
                self.draw(|words| &words.prepositional).map(|(verb, word)| (Predicate::verb(&verb), word))?
            }
        };
        Some(verb.lacking("obl").then("obl", Phrase::preposition(&preposition)))
    }

    /// A predicate that lacks a whole prepositional phrase, and that phrase's preposition.
    pub fn oblique_gap(&mut self) -> Option<(Predicate, Phrase)> {
        let mut predicate = self.stranded().filter(|predicate| predicate.phrase.gap.is_some())?;
        let preposition = predicate.phrase.right.pop()?;
        Some((predicate, preposition))
    }

    /// *Filed without reading*.
    pub fn parasitic_gap(&mut self) -> Option<Predicate> {
        let mut second = self.transitive()?.lacking("obj");
        if self.chance(0.1) {
            second = self.stranded()?;
        }
        let adjunct = if self.chance(0.15) {
            subordinate(self.one_of(&["before", "after", "because"]), self.say(second)?)
        } else {
            let mut gerund = self.non_finite(second, Xpos::Vbg)?;
            if self.chance(0.1) {
                gerund = gerund.after("advmod", Phrase::adverb(self.one_of(&["even", "ever", "first"])));
            }
            subordinate(self.one_of(&["without", "without", "before", "after", "while", "by"]), gerund)
        };
        Some(self.transitive()?.lacking("obj").then("advcl", adjunct))
    }

    /// *Thinks left*: the subject of the reported clause is missing.
    pub fn subject_gap(&mut self) -> Option<Predicate> {
        let predicate = self.predicate()?;
        let subject = if self.chance(0.85) { self.name()? } else { self.plural()? };
        let mut lower = self.clause(subject, predicate)?;
        let relation = if lower.left.remove(0).word.deprel == "nsubj" { "nsubj" } else { "nsubj:pass" };
        Some(self.reporting()?.then("ccomp", lower.lacking(relation)))
    }

    /// A predicate with its gap one to three clauses down.
    pub fn far_gap(&mut self) -> Option<Predicate> {
        let is_subject = self.chance(0.27);
        let mut predicate = if is_subject { self.subject_gap()? } else { self.near_gap()? };
        for _ in usize::from(is_subject)..[1, 1, 1, 1, 1, 2, 2, 3][self.random.usize(..8)] {
            predicate = match self.chance(0.62) {
                true => self.say(predicate).and_then(|clause| self.report(clause, 0.4))?,
                false => self.over(predicate)?,
            };
        }
        Some(predicate)
    }

    pub fn any_gap(&mut self) -> Option<Predicate> {
        if self.chance(0.3) { self.far_gap() } else { self.near_gap() }
    }
}
