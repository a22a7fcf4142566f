//! The slots of a chart that hold a sentence's weights.

use crate::induction::grammar::Decision;

/// Where the weights of a sentence's decisions and arcs lie, at the head of the chart's values.
#[derive(Clone, Copy)]
pub struct Inputs {
    pub words: usize,
}

impl Inputs {
    pub const ZERO: usize = 0;
    pub const ONE: usize = 1;

    /// 1 if the word may go without dependents, or else 0.
    pub fn leaf(self, word: usize) -> usize {
        2 + word
    }

    pub fn decide(self, word: usize, decision: Decision) -> usize {
        self.leaf(self.words) + Decision::COUNT * word + decision.index()
    }

    /// A word's arc from itself stands for the root's.
    pub fn arc(self, head: usize, dependent: usize) -> usize {
        self.leaf(self.words) + (Decision::COUNT + head) * self.words + dependent
    }

    pub fn count(self) -> usize {
        self.arc(self.words, 0)
    }
}
