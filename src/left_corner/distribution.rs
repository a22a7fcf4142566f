//! How often each depth occurs in a treebank.

use serde::{Deserialize, Serialize};

/// Counts by depth, from depth 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Counts(pub Vec<usize>);

impl Counts {
    pub fn total(&self) -> usize {
        self.0.iter().sum()
    }

    /// The percentage that has just this depth.
    pub fn at(&self, depth: usize) -> f64 {
        self.up_to(depth) - self.up_to(depth.saturating_sub(1))
    }

    /// The percentage that has this depth or less.
    pub fn up_to(&self, depth: usize) -> f64 {
        100.0 * self.0.iter().take(depth).sum::<usize>() as f64 / self.total().max(1) as f64
    }
}

/// A sentence counts at its greatest depth. The words are bunsetsu, where a treebank has them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Distribution {
    pub sentences: Counts,
    pub words: Counts,
}

/// A treebank's depths, beside those of the same trees in random projective order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Survey {
    pub name: String,
    /// The trees whose crossing arcs were lifted.
    pub lifted: usize,
    pub attested: Distribution,
    pub random: Distribution,
}
