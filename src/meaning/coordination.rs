//! Telling a coordination in a derivation.

use super::context::Context;
use crate::ccg::{Binary, Derivation, Top};
use crate::logic::Connective;

/// The word of a phrase that has taken a conjunct, and lacks the other.
fn conjoining(node: &Derivation) -> Option<usize> {
    match node.top() {
        Top::Binary(Binary::Conjoin, left, right) => {
            Some(if left.category().is_atom("conj") { left } else { right }.span().start)
        }
        Top::Binary(Binary::LeftPunctuation, _, rest) | Top::Binary(Binary::RightPunctuation, rest, _) => {
            conjoining(rest)
        }
        _ => None,
    }
}

fn coordinator(node: &Derivation) -> Option<usize> {
    match node.top() {
        Top::Binary(Binary::ForwardApplication, functor, _)
        | Top::Binary(Binary::BackwardApplication, _, functor) => conjoining(functor),
        _ => None,
    }
}

pub fn is_coordination(node: &Derivation) -> bool {
    coordinator(node).is_some()
}

/// A determiner goes to each noun under *and*. Under *or* it takes them together.
pub fn is_conjunction(node: &Derivation, context: &Context) -> bool {
    coordinator(node).is_some_and(|word| context.connective(word) == Connective::And)
}
