//! What a CCG derivation and its tree tell the HPSG parser: where phrases may be, and where unary schemas may apply.
//!
//! It only limits the search, so that both views show one reading. It never makes a schema succeed.

use std::collections::BTreeMap;
use std::ops::Range;

use super::schema::Schema;
use super::template::{Label, Side};
use crate::ccg::{Category, Combinator, Derivation, Slash, Top};

/// A possible phrase.
#[derive(Default)]
pub struct Bracket {
    /// Whether the derivation has this very bracket.
    pub is_given: bool,
    pub unary: Vec<Schema>,
}

/// By length and then by start, so that parts come before wholes.
pub type Brackets = BTreeMap<(usize, usize), Bracket>;

/// `heads` are those of the sentence's projective tree.
pub fn brackets(derivation: &Derivation, heads: &[Option<usize>]) -> Brackets {
    let mut brackets = Brackets::new();
    for node in derivation.nodes() {
        let span = node.span();
        let bracket = brackets.entry((span.len(), span.start)).or_default();
        bracket.is_given = true;
        match node.top() {
            Top::Unary(rule, only) if !rule.is_raising() => {
                bracket.unary.extend(changes(only.category(), node.category()));
            }
            Top::Binary(rule, ..) => {
                for part in
                    regrouped(node, rule.combinator()).into_iter().filter(|part| !parts_a_phrase(part, heads))
                {
                    brackets.entry((part.len(), part.start)).or_default();
                }
            }
            Top::Word | Top::Unary(..) | Top::Malformed => {}
        }
    }
    let span = derivation.span();
    if derivation.category().target().is_atom("S") && derivation.category().split().is_some() {
        brackets.entry((span.len(), span.start)).or_default().unary.push(Schema::Dropped(None));
    }
    brackets
}

/// Whether a span holds a word and its head, but not all that depends on that word.
pub fn parts_a_phrase(span: &Range<usize>, heads: &[Option<usize>]) -> bool {
    let is_under = |word: usize| heads.get(word).copied().flatten().filter(|head| span.contains(head));
    (0..heads.len())
        .filter(|word| !span.contains(word))
        .any(|word| is_under(word).and_then(is_under).is_some())
}

/// Composition is associative: [[John has] seen] stands for [John [has seen]].
fn regrouped(node: &Derivation, combinator: Combinator) -> Vec<Range<usize>> {
    let span = node.span();
    match combinator {
        Combinator::Compose { slash, .. } => {
            let part = |cut| if slash == Slash::Forward { cut..span.end } else { span.start..cut };
            cuts(node, slash).into_iter().map(part).collect()
        }
        Combinator::Substitute
        | Combinator::Gap
        | Combinator::Conjoin
        | Combinator::LeftPunctuation
        | Combinator::RightPunctuation => Vec::new(),
    }
}

/// The joints of a step and of the compositions in the same direction just below it.
fn cuts(node: &Derivation, slash: Slash) -> Vec<usize> {
    let joint = node.children().last().map(|right| right.span().start);
    let composed = node.children().iter().filter(|child| composes(child, slash));
    composed.flat_map(|child| cuts(child, slash)).chain(joint).collect()
}

/// Whether a phrase, punctuation aside, was made by composing in this direction.
fn composes(node: &Derivation, slash: Slash) -> bool {
    let Top::Binary(rule, left, right) = node.top() else { return false };
    match rule.combinator() {
        Combinator::Compose { slash: own, degree, .. } => own == slash && degree > 0,
        Combinator::LeftPunctuation | Combinator::RightPunctuation => {
            composes(left, slash) || composes(right, slash)
        }
        Combinator::Substitute | Combinator::Gap | Combinator::Conjoin => false,
    }
}

/// The schemas that answer to a type change.
fn changes(input: &Category, output: &Category) -> Vec<Schema> {
    let is_nominal = |category: &Category| category.is_atom("N") || category.is_atom("NP");
    match output.split() {
        Some((result, slash, _)) if output.is_modifier() => {
            let side = if slash == Slash::Forward { Side::Right } else { Side::Left };
            match is_nominal(result) {
                true => vec![Schema::Relative(side), Schema::Adjunct(side, Label::N)],
                false => vec![Schema::Adjunct(side, Label::Xp)],
            }
        }
        // A topic is a plain filler.
        Some((_, Slash::Forward, _)) => Vec::new(),
        _ => match (is_nominal(input), is_nominal(output)) {
            (true, true) => vec![Schema::BareNoun],
            (true, false) => vec![Schema::Predication],
            (false, true) => vec![Schema::Nominalization],
            (false, false) => [None, Some(0), Some(1), Some(2)].map(Schema::Dropped).into(),
        },
    }
}
