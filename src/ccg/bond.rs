//! What a step's categories say of its arc: a word that is taken as an `NP` is no determiner.

use strum::{EnumCount, VariantArray};

use super::{Binary, Category, Combinator, Slash};

/// What one part of a step is to the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumCount, VariantArray)]
pub enum Bond {
    /// The categories tell nothing.
    Any,
    Punctuation,
    Coordinator,
    Subject,
    Object,
    Oblique,
    Clause,
    Particle,
    /// *Ten years* in *ten years old*.
    Measure,
    BeforeNoun,
    AfterNoun,
    Adverbial,
    Determiner,
    /// A preposition or a subordinator.
    Marker,
    Auxiliary,
    /// *Be*, or an adverb of degree, before what is no verb phrase.
    Copula,
    /// A fronted phrase.
    Filler,
    /// A later word of a name or a fixed expression, which UD hangs from the first.
    Continuation,
    /// The second phrase of a conjunct without a verb.
    Remnant,
    /// The subject or copula of a predicate that stands before them.
    AfterPredicate,
}

/// The bonds of a step if its left or its right part is the dependent; `None` where it cannot be.
#[derive(Clone, Copy)]
pub struct Bonds {
    pub left: Option<Bond>,
    pub right: Option<Bond>,
}

/// How a grammar reads the bonds off a rule and its two inputs.
pub type Reader = fn(Binary, &Category, &Category) -> Bonds;

impl Bond {
    /// Whether a UD relation, with or without its subtype, can stand for this bond.
    pub fn admits(self, relation: &str) -> bool {
        let base = relation.split(':').next().unwrap_or_default();
        let admitted = match self {
            Self::Any => return true,
            Self::Punctuation => "punct",
            Self::Coordinator => "cc punct",
            Self::Subject => "nsubj csubj expl",
            Self::Object => "obj iobj nsubj csubj expl xcomp obl",
            Self::Oblique => "obl nmod advcl acl case xcomp ccomp csubj fixed",
            Self::Clause => "ccomp xcomp csubj acl advcl obl",
            Self::Particle => "compound:prt advmod obl case fixed",
            Self::Measure => "obl nmod",
            Self::BeforeNoun => {
                "amod compound nummod nmod advmod det acl obl cc discourse reparandum dep punct"
            }
            Self::AfterNoun => {
                "nmod acl appos conj amod advmod nummod flat compound det parataxis list obl advcl \
                 discourse vocative dep goeswith fixed case punct"
            }
            Self::Adverbial => {
                "advmod obl advcl conj parataxis discourse vocative dislocated list cc nmod acl appos \
                 compound mark case reparandum dep fixed goeswith punct"
            }
            Self::Determiner => "det nmod:poss amod nummod nsubj",
            Self::Marker => "case mark cc advmod amod det",
            Self::Auxiliary => "aux cop mark advmod",
            Self::Copula => "cop aux:pass advmod mark",
            Self::Filler => "nsubj obj iobj obl nmod advmod xcomp ccomp mark",
            Self::Continuation => "flat fixed goeswith appos nummod nmod:unmarked",
            Self::Remnant => "orphan",
            Self::AfterPredicate => "nsubj cop aux expl",
        };
        admitted.split(' ').any(|name| name == base || name == relation)
    }
}

/// Japanese arcs join bunsetsu, and have no relations to check. But two composed modifiers of a noun both
/// modify that noun, so neither can depend on the other.
pub fn japanese(rule: Binary, left: &Category, right: &Category) -> Bonds {
    let is_adnominal = left.is_modifier() && left.result_after(1).is_some_and(|noun| noun.is_atom("N"));
    let bond = (rule != Binary::ForwardComposition || !is_adnominal || left != right).then_some(Bond::Any);
    Bonds { left: bond, right: bond }
}

pub fn english(rule: Binary, left: &Category, right: &Category) -> Bonds {
    let only_left = |bond| Bonds { left: Some(bond), right: None };
    let only_right = |bond| Bonds { left: None, right: Some(bond) };
    match rule.combinator() {
        Combinator::Compose { slash: Slash::Forward, crossed: true, .. } => only_right(Bond::Remnant),
        Combinator::Compose { slash: Slash::Backward, .. } if is_raised_complement(left) => {
            only_right(Bond::Remnant)
        }
        // A clause's modifier does not depend on its subject, though it can compose with it.
        Combinator::Compose { slash: Slash::Forward, degree: 1, .. }
            if left.is_modifier() && is_raised_subject(right) =>
        {
            Bonds { left: None, right: None }
        }
        Combinator::Compose { slash: Slash::Forward, .. } => {
            Bonds { left: of_functor(left), right: of_argument(left) }
        }
        Combinator::Compose { slash: Slash::Backward, .. } => {
            Bonds { left: of_argument(right), right: of_functor(right) }
        }
        Combinator::Substitute | Combinator::Gap => only_right(Bond::Adverbial),
        Combinator::Conjoin => only_left(Bond::Coordinator),
        Combinator::LeftPunctuation => only_left(Bond::Punctuation),
        Combinator::RightPunctuation => only_right(Bond::Punctuation),
    }
}

/// The bond of a functor that depends on its argument.
fn of_functor(functor: &Category) -> Option<Bond> {
    let (result, slash, wanted) = functor.split()?;
    let is_forward = slash == Slash::Forward;
    Some(match functor.lowered() {
        _ if is_forward && is_verb_form(wanted) && functor.is_modifier() => Bond::Auxiliary,
        _ if functor.is_modifier() && !is_nominal(wanted) => Bond::Adverbial,
        _ if functor.is_modifier() && is_forward => Bond::BeforeNoun,
        _ if functor.is_modifier() => Bond::AfterNoun,
        Some(subject) if is_forward && subject.is_atom("NP") && wanted.target().feature().is_none() => {
            Bond::Subject
        }
        Some(complement) if !is_forward => of_complement(complement),
        _ if !is_forward && result.target().is_atom("S") && !result.is_modifier() => {
            // Only *ago* makes a predicate of what stands before it.
            return result.split().map(|_| Bond::Marker);
        }
        _ if !is_forward => Bond::Marker,
        _ if wanted.target().is_atom("N") && !wanted.is_modifier() => Bond::Determiner,
        _ if result.is_atom("NP") && wanted.target().feature() == Some("ng") => Bond::Determiner,
        _ if opens_clause(result, wanted) => Bond::Filler,
        _ if is_verb_form(result)
            || matches!(result.target().feature(), Some("adj" | "dcl" | "q" | "inv")) =>
        {
            let is_inverted = matches!(result.target().feature(), Some("q" | "inv"));
            if is_verb_form(wanted) || is_inverted { Bond::Auxiliary } else { Bond::Copula }
        }
        _ => Bond::Marker,
    })
}

/// The bond of an argument that depends on its functor.
fn of_argument(functor: &Category) -> Option<Bond> {
    let (result, slash, wanted) = functor.split()?;
    let is_forward = slash == Slash::Forward;
    Some(match functor.lowered() {
        _ if is_forward && is_verb_form(wanted) && functor.is_modifier() => Bond::Clause,
        _ if functor.is_modifier() => return is_forward.then_some(Bond::Continuation),
        Some(_) if wanted.target().feature().is_none() => return None,
        _ if functor.is_cluster() => return None,
        _ if !is_forward && wanted.is_atom("NP") && result.target().feature() == Some("adj") => {
            if result.split().is_some() { Bond::Measure } else { Bond::Subject }
        }
        _ if !is_forward && wanted.is_atom("NP") && (result.is_modifier() || result.is_atom("PP")) => {
            Bond::Measure
        }
        _ if !is_forward && wanted.is_atom("NP") => Bond::Subject,
        _ if wanted.target().is_atom("N") || wanted.is_modifier() => Bond::Continuation,
        _ if result.is_atom("S") && wanted.split().is_some_and(|(clause, ..)| is_whole_clause(clause)) => {
            let is_fronted = wanted.seeks(Slash::Forward);
            if is_fronted && result.feature() != Some("qem") { Bond::AfterPredicate } else { Bond::Clause }
        }
        _ => of_complement(wanted),
    })
}

fn of_complement(complement: &Category) -> Bond {
    match complement {
        _ if complement.is_atom("NP") => Bond::Object,
        _ if complement.is_atom("PP") => Bond::Oblique,
        _ if complement.is_atom("PR") => Bond::Particle,
        _ if complement.target().is_atom("S") => Bond::Clause,
        _ => Bond::Any,
    }
}

/// The bond of a phrase that joins a sibling before it meets its head.
pub fn of_sibling(phrase: &Category) -> Bond {
    match phrase {
        _ if phrase.is_atom("NP") => Bond::Subject,
        _ if phrase.is_punctuation() => Bond::Punctuation,
        _ if is_verb_form(phrase) && of_functor(phrase) != Some(Bond::Copula) => Bond::Auxiliary,
        _ => of_functor(phrase).unwrap_or(Bond::Any),
    }
}

fn is_nominal(category: &Category) -> bool {
    category.target().is_atom("N") || category.target().is_atom("NP")
}

fn is_verb_form(category: &Category) -> bool {
    matches!(category.target().feature(), Some("dcl" | "q" | "inv" | "b" | "to" | "ng" | "pt" | "pss"))
        && category.split().is_some()
}

fn is_whole_clause(category: &Category) -> bool {
    category.is_atom("S") && matches!(category.feature(), Some("dcl" | "q"))
}

fn is_raised_subject(category: &Category) -> bool {
    category.lowered().is_some_and(|subject| subject.is_atom("NP"))
        && category
            .split()
            .is_some_and(|(result, slash, _)| slash == Slash::Forward && result.feature().is_none())
}

pub fn is_raised_complement(category: &Category) -> bool {
    category.is_cluster() || category.lowered().is_some() && category.seeks(Slash::Backward)
}

/// Whether a functor is a wh-phrase or a topic.
fn opens_clause(result: &Category, wanted: &Category) -> bool {
    let has_gap = wanted.seeks(Slash::Forward);
    let is_finite = matches!(wanted.target().feature(), Some("dcl" | "q"));
    let is_question = matches!(result.feature(), Some("wq" | "qem"));
    let can_be_relative = result.is_modifier() && (is_finite || is_nominal(result));
    wanted.target().is_atom("S") && (is_question || can_be_relative || has_gap && result.split().is_none())
}
