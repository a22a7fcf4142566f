//! The uses of an English word that a person would tell apart, and which of them a word can have at all.
//!
//! The scorer is too sure of a word's likeliest use to rank the others, so spelling and word classes decide.

use super::fit::{VerbForm, WordKind};
use crate::analysis::Token;
use crate::ccg::{Category, Slash};
use crate::tree::{Upos, Xpos};
use crate::word_class::{Class, Inflection};

/// A category within so many nats of the word's best needs no word class to vouch for it.
const LIKELY: f32 = 2.0;
/// The same, for the adjectives and adverbs whose frames no class tells.
const POSSIBLE: f32 = 7.0;

const PREPOSITION: [&str; 5] = ["PP/NP", r"(N\N)/NP", r"(NP\NP)/NP", r"((S\NP)\(S\NP))/NP", "(S/S)/NP"];
const THAT: [&str; 5] = ["NP", "NP/N", "S[em]/S[dcl]", r"(N\N)/(S[dcl]\NP)", r"(N\N)/(S[dcl]/NP)"];

#[derive(Clone, PartialEq)]
pub struct Usage {
    pub kind: WordKind,
    /// What a predicate takes after it. A `PP` is left out, as a modifier in its place makes the same reading.
    frame: Vec<Complement>,
}

#[derive(Clone, Copy, PartialEq)]
enum Complement {
    NounPhrase,
    Adjective,
    Infinitive,
    /// An infinitive that lacks an object.
    Gapped,
    Bare,
    Gerund,
    Participle,
    Clause,
    Question,
    Particle,
    Other,
}

impl Usage {
    pub fn of(category: &Category) -> Self {
        let after = category
            .arguments()
            .into_iter()
            .rev()
            .filter(|(slash, it)| *slash == Slash::Forward && !it.is_atom("PP"));
        Self { kind: WordKind::of(category), frame: after.map(|(_, it)| Complement::of(it)).collect() }
    }

    /// Whether a word, as the best reading has it, can also have a category that loses `loss` nats.
    pub fn is_possible(token: &Token, category: &Category, loss: f32) -> bool {
        let usage = Self::of(category);
        let is_among = |categories: &[&str]| categories.contains(&category.to_string().as_str());
        let has_subject = category
            .arguments()
            .first()
            .is_some_and(|(slash, it)| *slash == Slash::Backward && it.is_atom("NP"));
        match usage.kind {
            _ if token.category.as_ref() == Some(category) => true,
            _ if token.form.eq_ignore_ascii_case("that") => is_among(&THAT),
            _ if token.upos() == Upos::Pron && !token.form.eq_ignore_ascii_case("her") => loss <= LIKELY,
            WordKind::Verb(_) if token.upos() != Upos::Aux && !has_subject => false,
            WordKind::Preposition if loss > LIKELY && !is_among(&PREPOSITION) => false,
            WordKind::Other
                if loss > LIKELY
                    && !usage
                        .frame
                        .iter()
                        .any(|it| matches!(it, Complement::Infinitive | Complement::Gapped)) =>
            {
                false
            }
            _ => usage.suits(token, loss),
        }
    }

    fn suits(&self, token: &Token, loss: f32) -> bool {
        let Some(own) = token.category.as_ref().map(Self::of) else { return false };
        let word = Spelling { token, form: token.form.to_lowercase() };
        let is_open = matches!(token.upos(), Upos::Noun | Upos::Verb | Upos::Adj);
        match self.kind {
            _ if *self == own => true,
            WordKind::Verb(_) if token.upos() == Upos::Aux => {
                self.kind == own.kind && token.lemma == "be" && self.frame.len() == own.frame.len()
            }
            WordKind::Verb(form) if is_open || word.form == "like" => {
                let is_likely = loss <= LIKELY && self.kind == own.kind;
                word.spells(form) && (is_likely || self.is_frame_of(&word, form))
            }
            WordKind::Preposition if own.kind == WordKind::Preposition => true,
            WordKind::Preposition => word.form == "like" || token.xpos() == Xpos::Rp && loss <= POSSIBLE,
            WordKind::Particle => token.upos() == Upos::Adp && loss <= LIKELY,
            WordKind::Noun if word.form == "her" => true,
            WordKind::Determiner => self.frame.len() == 1 && word.form == "her",
            WordKind::Noun if self.frame.is_empty() => is_open && word.is_noun(),
            WordKind::Noun => {
                token.upos() == Upos::Noun && Class::Content.has(&token.lemma) && loss <= POSSIBLE
            }
            WordKind::Attribute => {
                is_open && self.frame.len() == 1 && (word.is_noun() || Inflection::Gerund.is(&word.form))
            }
            WordKind::Adjective if own.kind != WordKind::Adjective => {
                is_open && Class::Adjective.has(&word.form) && self.frame.is_empty()
            }
            WordKind::Adjective | WordKind::Other => {
                let has_object = self.frame.contains(&Complement::NounPhrase);
                self.kind == own.kind && !has_object && loss <= POSSIBLE
            }
            WordKind::Verb(_) | WordKind::Mark | WordKind::Conjunction => false,
        }
    }

    fn is_frame_of(&self, verb: &Spelling, form: VerbForm) -> bool {
        use {Class::*, Complement as C};
        let classes: &[Class] = match self.frame[..] {
            [] if form == VerbForm::Participle => &[Transitive, Intransitive],
            [] if verb.is_in(&[NeedsObject]) => &[],
            [] => &[Intransitive, NounOrVerb],
            [C::NounPhrase] if verb.is_in(&[NoObject]) => &[],
            [C::NounPhrase] => &[Transitive, NeedsObject, ObjectOptional, NounOrVerb],
            [C::NounPhrase, C::NounPhrase] => &[Dative, Benefactive, Naming, Inform],
            [C::NounPhrase, C::Bare] => &[Perception, Causative],
            [C::NounPhrase, C::Gerund] => &[Perception],
            [C::NounPhrase, C::Adjective] => &[SmallClause, Resultative],
            [C::NounPhrase, C::Infinitive] => &[ObjectControl, Ecm],
            [C::NounPhrase, C::Clause] => &[Inform],
            [C::Infinitive] => &[SubjectControl],
            [C::Gerund] => &[Gerund],
            [C::Clause] => &[Bridge],
            _ => &[],
        };
        verb.is_in(classes)
    }
}

impl Complement {
    fn of(category: &Category) -> Self {
        match category.target().feature() {
            _ if category.is_atom("NP") => Self::NounPhrase,
            _ if category.is_atom("PR") => Self::Particle,
            Some("to") if category.seeks(Slash::Forward) => Self::Gapped,
            _ if category.seeks(Slash::Forward) => Self::Other,
            Some("to") => Self::Infinitive,
            Some("adj") => Self::Adjective,
            Some("b") => Self::Bare,
            Some("ng") => Self::Gerund,
            Some("pss" | "pt") => Self::Participle,
            Some("dcl" | "em") if category.is_atom("S") => Self::Clause,
            Some("qem") => Self::Question,
            _ => Self::Other,
        }
    }
}

struct Spelling<'a> {
    token: &'a Token,
    /// In lower case.
    form: String,
}

impl Spelling<'_> {
    fn is_in(&self, classes: &[Class]) -> bool {
        let stems = [Some(self.form.as_str()), Some(self.token.lemma.as_str()), self.form.strip_suffix('s')];
        stems.iter().flatten().any(|stem| classes.iter().any(|class| class.has(stem)))
    }

    fn is_noun(&self) -> bool {
        let is_inflected = self.form != self.token.lemma.to_lowercase() && !self.form.ends_with('s');
        self.token.upos() == Upos::Noun
            || !is_inflected && self.is_in(&[Class::Thing, Class::Person, Class::Mass, Class::NounOrVerb])
    }

    fn spells(&self, wanted: VerbForm) -> bool {
        match wanted {
            VerbForm::Finite => {
                !Inflection::Gerund.is(&self.form) && !Inflection::PastParticiple.is_only(&self.form)
            }
            VerbForm::Bare => Inflection::Plain.is(&self.form),
            VerbForm::Gerund => Inflection::Gerund.is(&self.form),
            VerbForm::Participle => Inflection::PastParticiple.is(&self.form),
        }
    }
}
