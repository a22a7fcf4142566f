//! What composition gives for one node, or why it gives nothing.

use super::types::Type;
use crate::ccg::Category;
use crate::logic::{Term, TooLong};

/// A node of a derivation, with its meaning.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// The category whose type the term has: without `T`, and `NP` for a name.
    pub category: Category,
    pub term: Term,
    /// `None` for a mark, which hands on any type.
    pub kind: Option<Type>,
    /// The rule's combinator on the children's terms, which reduces to `term`. `None` for a word.
    pub unreduced: Option<Term>,
}

pub enum Failure {
    TooLong,
    /// A step does not fit its rule, as may be in a derivation that was edited or came in a link.
    Illegal,
    /// A noun phrase is a quantifier, where all were to be entities.
    Quantified,
}

impl From<TooLong> for Failure {
    fn from(_: TooLong) -> Self {
        Self::TooLong
    }
}
