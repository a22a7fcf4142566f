//! Predicates that take another predicate or a clause.

use super::clause::subordinate;
use super::generator::Generator;
use super::inflection::Agreement;
use super::phrase::Phrase;
use super::predicate::Predicate;
use crate::tree::Xpos;
use crate::word_class::Class;

impl Generator {
    /// *Seems to `lower`*, *is likely to `lower`*.
    pub fn raising(&mut self, lower: Predicate) -> Option<Predicate> {
        let verb = match self.random.u8(..10) {
            0..3 => Predicate::copular(Phrase::adjective(self.member(Class::RaisingAdjective))),
            3..5 => self.verb_of(Class::Ecm).passive(),
            _ => Predicate::verb(
                self.one_of(&["seem", "seem", "appear", "appear", "tend", "happen", "begin", "continue"]),
            ),
        };
        let lower = if self.chance(0.15) {
            let have = self.auxiliary("have", Xpos::Vb, Agreement::Third)?;
            self.non_finite(lower, Xpos::Vbn)?.after("aux", have).after("mark", Phrase::function_word("to"))
        } else {
            self.infinitive(lower)?
        };
        Some(verb.then("xcomp", lower))
    }

    /// *Hopes to `lower`*, *is eager to `lower`*.
    pub fn subject_control(&mut self, lower: Predicate) -> Option<Predicate> {
        let verb = match self.random.u8(..10) {
            0..3 => Predicate::copular(Phrase::adjective(self.member(Class::ControlAdjective))),
            3..6 => Predicate::verb(&self.draw(|words| &words.subject_control)?.0),
            _ => self.verb_of(Class::SubjectControl),
        };
        Some(verb.then("xcomp", self.infinitive(lower)?))
    }

    /// A verb that takes an object and an infinitive, and that object's relation as the treebanks have it.
    pub fn controlling(&mut self) -> (Predicate, &'static str) {
        let verb = match self.random.u8(..10) {
            0 => "promise",
            1..4 => {
                self.one_of(&["believe", "expect", "want", "consider", "know", "find", "prove", "declare"])
            }
            _ => self.member(Class::ObjectControl),
        };
        let is_addressee =
            Class::Inform.has(verb) || ["allow", "ask", "urge", "advise", "beg"].contains(&verb);
        (Predicate::verb(verb), if is_addressee { "iobj" } else { "obj" })
    }

    /// *Persuaded him to `lower`*, *believes him to `lower`*, *saw him `lower`*.
    pub fn object_control(&mut self, lower: Predicate) -> Option<Predicate> {
        let object = if self.chance(0.8) { self.person()? } else { self.object()? };
        let ((verb, relation), lower) = match self.random.u8(..20) {
            0..2 => ((self.verb_of(Class::Causative), "obj"), self.non_finite(lower, Xpos::Vb)?),
            2..5 => ((self.verb_of(Class::Perception), "obj"), self.non_finite(lower, Xpos::Vb)?),
            5 => ((self.verb_of(Class::Perception), "obj"), self.non_finite(lower, Xpos::Vbg)?),
            _ => (self.controlling(), self.infinitive(lower)?),
        };
        Some(verb.then(relation, object).then("xcomp", lower))
    }

    /// Any predicate that takes this one.
    pub fn over(&mut self, lower: Predicate) -> Option<Predicate> {
        match self.random.u8(..10) {
            0..2 => self.raising(lower),
            2..6 => self.subject_control(lower),
            _ => self.object_control(lower),
        }
    }

    /// A verb that takes an object and a predicate of it, and that predicate.
    pub fn small_clause(&mut self) -> Option<(Predicate, Phrase)> {
        Some(match self.random.u8(..10) {
            0..3 => (self.verb_of(Class::Naming), self.predicate_noun()?),
            3..6 => (self.verb_of(Class::SmallClause), self.adjective()?),
            6 => (self.transitive()?, Phrase::adjective(self.member(Class::Result))),
            _ => (self.verb_of(Class::Resultative), Phrase::adjective(self.member(Class::Result))),
        })
    }

    /// A verb that takes a finite clause.
    pub fn reporting(&mut self) -> Option<Predicate> {
        Some(match self.random.u8(..10) {
            0..3 => Predicate::verb(&self.draw(|words| &words.clausal)?.0),
            3..5 => Predicate::verb(self.one_of(&["think", "say", "believe", "claim"])),
            _ => self.verb_of(Class::Report),
        })
    }

    /// *Thinks `clause`* or *told her `clause`*, with *that* as often as `marked` says.
    pub fn report(&mut self, clause: Phrase, marked: f32) -> Option<Predicate> {
        let clause = if self.chance(marked) { subordinate("that", clause) } else { clause };
        let verb = match self.chance(0.15) {
            true => self.verb_of(Class::Inform).then("iobj", self.person()?),
            false => self.reporting()?,
        };
        Some(verb.then("ccomp", clause))
    }
}
