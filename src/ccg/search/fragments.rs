//! What is left to show when no whole derivation is found.

use super::chart::{Chart, Strategy};
use super::costs::Costs;
use super::{Problem, rules};
use crate::ccg::Derivation;
use crate::limits;

/// Only a word's likelier categories go into fragments, or they would be long but wrong.
const CATEGORY_BEAM: f32 = 2.0;

/// Derivations that cover the sentence left to right, and agree with the tree `heads`.
pub fn fragments(problem: &Problem, heads: &[Option<usize>]) -> Vec<Derivation> {
    let n = heads.len();
    let is_arc = |word: usize, head: usize| {
        heads[word].unwrap_or(word) == head
            || problem.groups[word] == problem.groups[head] && problem.arcs[word * n + head] == 0.0
    };
    let narrow = Problem {
        language: problem.language,
        categories: problem.categories.clone(),
        arcs: (0..n * n).map(|i| if is_arc(i / n, i % n) { 0.0 } else { f32::NEG_INFINITY }).collect(),
        auxiliaries: vec![false; n],
        groups: problem.groups.clone(),
    };
    let costs = Costs::new(&narrow, CATEGORY_BEAM);
    rules::with(problem.language, |rules| {
        let strategy =
            Strategy { greed: 0.0, steps: limits::SEARCH_STEPS, readings: 1, floor: f32::NEG_INFINITY };
        let mut chart = Chart::new(&narrow, &costs, rules, strategy);
        chart.run();
        let (mut pieces, mut token) = (Vec::new(), 0);
        while token < n {
            let alone = || Derivation::Leaf { token, category: narrow.categories[token][0].0.clone() };
            let piece = chart.longest_from(token).unwrap_or_else(alone);
            token = piece.span().end;
            pieces.push(piece);
        }
        pieces
    })
}
