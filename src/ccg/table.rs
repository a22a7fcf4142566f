//! A grammar as its language's file writes it down.
//!
//! In the input of a type change and in a root, an atom with a feature matches only that feature, and
//! a bare atom any. A cost is in nats.

use super::bond::Reader;
use super::{Binary, Category, Slash, Unary};

pub struct Table {
    pub binary: &'static [Join],
    /// At most two apply in a row.
    pub unary: &'static [TypeChange],
    /// The first match counts.
    pub roots: &'static [Root],
    /// The side on which `conj` takes its conjunct.
    pub conjunction: Slash,
    /// What each step says of its arc.
    pub bonds: Reader,
    /// The share of a cost that the search charges, as the scorer has already learnt much of how rare
    /// each rule is. Chosen on the dev sets.
    pub weight: f32,
}

/// A binary rule that the grammar allows.
#[derive(Clone, Copy)]
pub struct Join {
    pub rule: Binary,
    pub cost: f32,
    /// What the rule may give, if it is not free.
    pub only_for: Option<fn(&Category) -> bool>,
}

impl Join {
    pub const fn free(rule: Binary, cost: f32) -> Self {
        Self { rule, cost, only_for: None }
    }
}

/// One use of a unary rule.
pub struct TypeChange {
    pub from: &'static str,
    pub rule: Unary,
    pub to: &'static str,
    pub cost: f32,
}

/// What a whole derivation may end in.
pub struct Root {
    pub category: &'static str,
    pub cost: f32,
}
