//! The factored A* search of Yoshikawa, Noji and Matsumoto (2017): a derivation and its dependency
//! tree together.
//!
//! A derivation scores the log probabilities of its categories and of its arcs. Every constituent
//! has a head word, and each binary step attaches the head of one part to that of the other.

mod chart;
mod costs;
mod fragments;
mod item;
mod rules;
#[cfg(test)]
mod tests;

use super::{Category, Derivation};
use crate::language::Language;
use crate::limits;
use chart::{Chart, Strategy};
use costs::Costs;
pub use fragments::fragments;

/// The scores of one sentence. Minus infinity forbids.
pub struct Problem<'a> {
    pub language: Language,
    /// Each word's categories with their log probabilities, best first.
    pub categories: Vec<Vec<(&'a Category, f32)>>,
    /// Each word's log probability of each head, row by row; its own place stands for the root.
    pub arcs: Vec<f32>,
    /// Words that may join a sibling before their head does: *did* with *Mary*, *is* with *n't*.
    pub auxiliaries: Vec<bool>,
    /// Each word's bunsetsu, or in English its own index. Readings differ in arcs between groups.
    pub groups: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct Parse {
    pub derivation: Derivation,
    pub heads: Vec<Option<usize>>,
    /// The log probabilities, less the costs of the rules.
    pub score: f32,
    /// Equal for parses with the same arcs between groups, punctuation aside.
    signature: u64,
}

/// The exact search gives way to greedier ones, each with a third of the steps.
const GREED: [f32; 3] = [0.0, 0.4, 2.0];
/// A reading this many nats behind the best is not worth showing.
const READING_BEAM: f32 = 12.0;

/// The best parse and at most `alternatives` more, best first; none if the steps run out.
pub fn search(problem: &Problem, alternatives: usize) -> Vec<Parse> {
    let costs = Costs::new(problem);
    let steps = limits::SEARCH_STEPS / GREED.len();
    let run =
        |strategy| rules::with(problem.language, |rules| Chart::new(problem, &costs, rules, strategy).run());
    for greed in GREED {
        let mut parses = run(Strategy { greed, steps, readings: 1, floor: f32::NEG_INFINITY });
        let Some(&Parse { score, signature, .. }) = parses.first() else { continue };
        if alternatives > 0 {
            // A search of its own, so that asking for more never changes the best.
            let (readings, steps) = (alternatives + 1, limits::SEARCH_STEPS);
            let others = run(Strategy { greed, steps, readings, floor: score - READING_BEAM });
            parses.extend(others.into_iter().filter(|other| other.signature != signature).take(alternatives));
            parses[1..].sort_by(|a, b| b.score.total_cmp(&a.score));
        }
        return parses;
    }
    Vec::new()
}
