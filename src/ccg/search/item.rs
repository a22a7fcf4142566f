//! Constituents as the search holds them.

use std::ops::Range;

use super::costs::Cost;
use super::rules::{Id, Rules};
use crate::ccg::{Derivation, Rule};

/// What decides how a constituent can go on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct State {
    pub category: Id,
    pub start: u8,
    pub end: u8,
    pub head: u8,
    /// Words that wait for the same head as `head`. They follow it, so 0 means none.
    pub siblings: [u8; 2],
    /// Unary steps just taken, or [`WHOLE`].
    pub unary: u8,
}

/// Marks a finished parse.
pub const WHOLE: u8 = u8::MAX;

#[derive(Clone, Copy)]
pub struct Item {
    pub state: State,
    pub inside: Cost,
    pub signature: u64,
    pub origin: Origin,
}

/// The step that made an item, with the indices of its parts.
#[derive(Clone, Copy)]
pub enum Origin {
    Word,
    Unary(Rule, u32),
    Binary(Rule, u32, u32),
    Whole(u32),
}

impl State {
    pub fn span(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }

    pub fn has_siblings(&self) -> bool {
        self.siblings[0] != 0
    }

    /// The words that have no head yet.
    pub fn roots(self) -> impl Iterator<Item = usize> {
        std::iter::once(self.head).chain(self.siblings.into_iter().filter(|&word| word != 0)).map(usize::from)
    }
}

/// An item's derivation. Its arcs are written into `heads`.
pub fn unfold(items: &[Item], index: u32, rules: &Rules, heads: &mut [Option<usize>]) -> Derivation {
    let Item { state, origin, .. } = items[index as usize];
    let category = rules.entry(state.category).category.clone();
    let (rule, parts) = match origin {
        Origin::Word => return Derivation::Leaf { token: state.head.into(), category },
        Origin::Whole(top) => return unfold(items, top, rules, heads),
        Origin::Unary(rule, only) => (rule, vec![only]),
        Origin::Binary(rule, left, right) => (rule, vec![left, right]),
    };
    for root in parts.iter().flat_map(|&part| items[part as usize].state.roots()) {
        if !state.roots().any(|waiting| waiting == root) {
            heads[root] = Some(state.head.into());
        }
    }
    Derivation::Node {
        category,
        rule,
        children: parts.into_iter().map(|part| unfold(items, part, rules, heads)).collect(),
    }
}
