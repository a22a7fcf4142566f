//! What is left to show when no whole derivation is found.

use super::chart::{Chart, Strategy};
use super::costs::Costs;
use super::{Problem, rules};
use crate::ccg::Derivation;

/// Only a word's likelier categories go into fragments, or they would be long but wrong.
const CATEGORY_BEAM: f32 = 2.0;

/// Derivations that cover the sentence left to right, and agree with the tree `heads`.
pub fn fragments(problem: &Problem, heads: &[Option<usize>]) -> Vec<Derivation> {
    let n = heads.len();
    let narrow = Problem { auxiliaries: vec![false; n], ..problem.within(heads) };
    let costs = Costs::new(&narrow, CATEGORY_BEAM);
    rules::with(problem.language, |rules| {
        let mut chart = Chart::new(&narrow, &costs, rules, Strategy::EXACT);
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
