//! What the search is given, and what it gives back.

use crate::ccg::bond::Bond;
use crate::ccg::{Category, Derivation};
use crate::tree::{Arc, ArcScores};

/// The scores of one sentence. Minus infinity forbids.
#[derive(Clone)]
pub struct Problem<'a> {
    /// Each word's categories with their log probabilities, best first.
    pub categories: Vec<Vec<(&'a Category, f32)>>,
    pub arcs: ArcScores,
    pub bonds: &'a dyn BondScores,
    /// Words that may join a sibling before their head does: *did* with *Mary*, *is* with *n't*.
    pub auxiliaries: Vec<bool>,
    /// Whether complements may be raised. Few sentences need that, and it makes every search slow.
    pub raises_complements: bool,
    /// Each word's bunsetsu, or in English its own index. Readings differ in arcs between groups.
    pub groups: Vec<usize>,
}

pub trait BondScores {
    /// What an arc loses, in nats, if it must have a relation that this bond admits. At most zero.
    fn score(&self, arc: Arc, bond: Bond) -> f32;
}

#[derive(Clone, Debug)]
pub struct Parse {
    pub derivation: Derivation,
    pub heads: Vec<Option<usize>>,
    /// The log probabilities, less the costs of the rules.
    pub score: f32,
    /// Equal for parses with the same arcs between groups, punctuation aside.
    pub(super) signature: u64,
}

impl Problem<'_> {
    pub(super) fn words(&self) -> usize {
        self.categories.len()
    }

    /// The score if every word had its best category and head.
    pub fn best_score(&self) -> f32 {
        let category = |word: usize| self.categories[word].first().map_or(0.0, |&(_, score)| score);
        let head = |word| self.arcs.heads_of(word).iter().copied().fold(f32::MIN, f32::max);
        (0..self.words()).map(|word| category(word) + head(word)).sum()
    }

    /// The problem with no arcs between groups but those of one tree.
    pub(super) fn within(&self, heads: &[Option<usize>]) -> Self {
        let score = |arc: Arc| {
            let Arc { dependent, head } = arc;
            let is_free =
                dependent != head && self.groups[dependent] == self.groups[head] && self.arcs[arc] == 0.0;
            if is_free || arc == Arc::of(dependent, heads[dependent]) { 0.0 } else { f32::NEG_INFINITY }
        };
        Self { arcs: ArcScores::from_fn(heads.len(), score), ..self.clone() }
    }
}
