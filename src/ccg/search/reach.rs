//! A quick test that rules out most pairs of items that no arc can join.

/// A set of words: each bit stands for every 64th.
pub type Words = u64;

pub fn only(word: usize) -> Words {
    1 << (word % 64)
}

/// What an item can depend on, and what can depend on it.
#[derive(Clone, Copy)]
pub struct Reach {
    /// Its head word, unless that waits with siblings.
    pub head: Words,
    /// The words that all its headless words may depend on.
    pub governors: Words,
    /// Whether it may join the next item, or the one before, with no arc between them.
    pub waits_with_next: bool,
    pub waits_with_previous: bool,
}

impl Reach {
    /// False only if the two can neither be joined by an arc nor wait together.
    pub fn may_precede(self, right: Self) -> bool {
        (self.governors & right.head | right.governors & self.head != 0)
            | self.waits_with_next
            | right.waits_with_previous
    }
}
