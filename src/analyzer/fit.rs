//! Which English parts of speech go with a category, and with a relation.

use crate::ccg::{Category, Slash};
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

/// A word's two parts of speech.
#[derive(Clone, PartialEq)]
pub struct Tag {
    pub upos: Upos,
    pub xpos: Xpos,
}

/// The kind of word that a category is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordKind {
    Mark,
    Conjunction,
    Verb(VerbForm),
    Adjective,
    Noun,
    Determiner,
    /// `N/N`.
    Attribute,
    /// It takes a noun phrase, and makes a `PP` or a modifier.
    Preposition,
    Particle,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VerbForm {
    Finite,
    Bare,
    Gerund,
    Participle,
}

impl WordKind {
    pub fn of(category: &Category) -> Self {
        let target = category.target();
        let Some((result, slash, argument)) = category.split() else {
            return match category {
                _ if category.is_punctuation() => Self::Mark,
                _ if category.is_atom("conj") => Self::Conjunction,
                _ if category.is_atom("N") || category.is_atom("NP") => Self::Noun,
                _ if category.is_atom("PR") => Self::Particle,
                _ => Self::Other,
            };
        };
        let is_fronted =
            result.is_atom("S") && argument.target().is_atom("S") && argument.seeks(Slash::Forward);
        let (is_forward, takes_noun) = (slash == Slash::Forward, argument.target().is_atom("N"));
        match target.feature() {
            _ if is_fronted => Self::Other,
            Some("dcl" | "q" | "inv") => Self::Verb(VerbForm::Finite),
            Some("b") => Self::Verb(VerbForm::Bare),
            Some("ng") => Self::Verb(VerbForm::Gerund),
            Some("pt" | "pss") => Self::Verb(VerbForm::Participle),
            Some("adj") if argument.target().feature() != Some("adj") => Self::Adjective,
            _ if is_forward && result.is_atom("N") && argument.is_atom("N") => Self::Attribute,
            _ if is_forward && result.is_atom("NP") && takes_noun => Self::Determiner,
            _ if is_forward && result.is_atom("N") && !takes_noun => Self::Noun,
            _ if is_forward && argument.is_atom("NP") && (result.is_atom("PP") || result.is_modifier()) => {
                Self::Preposition
            }
            _ => Self::Other,
        }
    }

    pub fn allows(self, tag: &Tag) -> bool {
        use Upos::*;
        let form = match tag.xpos {
            _ if !tag.upos.is_verbal() => None,
            Xpos::Vb => Some(VerbForm::Bare),
            Xpos::Vbg => Some(VerbForm::Gerund),
            Xpos::Vbn => Some(VerbForm::Participle),
            _ => Some(VerbForm::Finite),
        };
        let is_participle = tag.upos == Verb && matches!(form, Some(VerbForm::Gerund | VerbForm::Participle));
        match self {
            Self::Mark => tag.upos == Punct,
            Self::Conjunction => matches!(tag.upos, Cconj | Punct | Sym | Adv | Adp),
            Self::Verb(wanted) => form == Some(wanted),
            Self::Adjective => matches!(tag.upos, Adj | Adv | Adp | Intj | X),
            Self::Noun => matches!(tag.upos, Noun | Propn | Pron | Num | Det | Adj | Adv | Sym | X | Intj),
            Self::Determiner => matches!(tag.upos, Det | Pron | Adj | Num | Adv),
            Self::Attribute => is_participle || !matches!(tag.upos, Verb | Aux | Punct | Sconj),
            Self::Preposition => {
                is_participle || !matches!(tag.upos, Verb | Aux | Punct | Pron | Det | Propn)
            }
            Self::Particle => matches!(tag.upos, Adp | Adv | Part),
            Self::Other => tag.upos != Punct,
        }
    }
}

/// Whether a word with this tag can have a relation. The first word of a fixed expression has the whole's.
pub fn can_depend(tag: &Tag, relation: &str, is_fixed: bool) -> bool {
    use Upos::*;
    let upos = &tag.upos;
    match relation.split(':').next().unwrap_or_default() {
        "punct" => *upos == Punct,
        _ if *upos == Punct => false,
        "aux" | "cop" => *upos == Aux,
        "det" => matches!(upos, Det | Pron),
        "expl" => *upos == Pron,
        "nummod" => matches!(upos, Num | Noun | Sym),
        "amod" => matches!(upos, Adj | Verb | X),
        "compound" if relation == "compound:prt" => matches!(upos, Adp | Adv),
        "advmod" | "case" | "mark" | "cc" if is_fixed => true,
        "advmod" => matches!(upos, Adv | Adj | Cconj | Det | Part | Sym),
        "case" | "mark" => matches!(upos, Adp | Sconj | Part | Adv | Verb | Sym | X),
        "cc" => matches!(upos, Cconj | Sym | Adv),
        "compound" | "nsubj" | "obj" | "iobj" | "obl" | "nmod" | "flat" => !upos.is_verbal(),
        _ => true,
    }
}

/// Whether a word with this tag can have a dependent of a relation.
pub fn can_govern(tag: &Tag, relation: &str) -> bool {
    use Upos::*;
    match relation {
        "obj" | "iobj" => matches!(tag.upos, Verb | Aux | Adj),
        "det" | "det:predet" | "amod" | "nummod" | "nmod:poss" | "flat" => !tag.upos.is_verbal(),
        "case" => !tag.upos.is_verbal() || tag.xpos == Xpos::Vbg,
        // *Hand* in *hand made*.
        "compound" => !tag.upos.is_verbal() || matches!(tag.xpos, Xpos::Vbn | Xpos::Vbg),
        "nsubj:pass" | "csubj:pass" | "aux:pass" | "obl:agent" => tag.xpos == Xpos::Vbn,
        "nsubj" | "cop" | "aux" => tag.upos != Punct,
        _ => true,
    }
}

/// Whether a noun phrase that a verb takes after it can have a relation.
pub fn can_follow(verb: &Category, lemma: &str, tag: &Tag, relation: &str) -> bool {
    let arguments = verb.arguments();
    let has_subject = arguments
        .first()
        .is_some_and(|(slash, it)| *slash == Slash::Backward && it.feature().is_none() && it.is_atom("NP"));
    let is_sole_object = arguments.len() == 2 && verb.target().feature() != Some("pss");
    match relation {
        // Only after a verb like *become* is a sole noun a predicate.
        "xcomp" => !is_sole_object || tag.upos.is_verbal() || Class::Linking.has(lemma),
        // *There came a knock*.
        "nsubj" => !has_subject || lemma == "be" || Class::Arrival.has(lemma),
        _ => true,
    }
}
