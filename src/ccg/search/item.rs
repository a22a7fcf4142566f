//! Constituents as the search holds them.

use std::hash::{Hash, Hasher};
use std::ops::{self, Range};

use super::costs::Cost;
use super::rules::{Id, Rules};
use crate::ccg::{Binary, Derivation, Rule, Unary};

/// What decides how a constituent can go on.
#[derive(Clone, Copy, PartialEq, Eq)]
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
    Unary(Unary, Index),
    Binary(Binary, Index, Index),
    Whole(Index),
}

/// The items of one search.
pub struct Items(Vec<Item>);

/// An item's place in [`Items`]. Older items come first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Index(u32);

impl State {
    pub fn new(category: Id, start: u8, end: u8, head: u8) -> Self {
        Self { category, start, end, head, siblings: [0; 2], unary: 0 }
    }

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

/// As one number, since the search hashes little else.
impl Hash for State {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        let Self { category, start, end, head, siblings: [first, second], unary } = *self;
        let rest = u64::from_le_bytes([0, 0, start, end, head, first, second, unary]);
        hasher.write_u64(rest ^ u64::from(category));
    }
}

impl Items {
    pub fn with_capacity(capacity: usize) -> Self {
        Self(Vec::with_capacity(capacity))
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn push(&mut self, item: Item) -> Index {
        self.0.push(item);
        Index(self.0.len() as u32 - 1)
    }

    /// An item's derivation. Its arcs are written into `heads`.
    pub fn unfold(&self, index: Index, rules: &Rules, heads: &mut [Option<usize>]) -> Derivation {
        let Item { state, origin, .. } = self[index];
        let category = rules.entry(state.category).category.clone();
        let (rule, parts) = match origin {
            Origin::Word => return Derivation::Leaf { token: state.head.into(), category },
            Origin::Whole(top) => return self.unfold(top, rules, heads),
            Origin::Unary(rule, only) => (Rule::unary(rule), vec![only]),
            Origin::Binary(rule, left, right) => (Rule::binary(rule), vec![left, right]),
        };
        for root in parts.iter().flat_map(|&part| self[part].state.roots()) {
            if !state.roots().any(|waiting| waiting == root) {
                heads[root] = Some(state.head.into());
            }
        }
        let children = parts.into_iter().map(|part| self.unfold(part, rules, heads)).collect();
        Derivation::Node { category, rule, children }
    }
}

impl ops::Index<Index> for Items {
    type Output = Item;

    fn index(&self, index: Index) -> &Item {
        &self.0[index.0 as usize]
    }
}
