//! What is left to show when no whole derivation is found.

use super::astar::AStar;
use super::costs::Costs;
use super::problem::Problem;
use super::rules::Rules;
use super::strategy::Strategy;
use crate::ccg::Derivation;

/// Only a word's likelier categories go into fragments, or they would be long but wrong.
const CATEGORY_BEAM: f32 = 2.0;

/// Derivations that cover the sentence left to right, and agree with the tree `heads`.
pub fn fragments(
    rules: &mut Rules,
    problem: &Problem,
    heads: &[Option<usize>],
    steps: usize,
) -> Vec<Derivation> {
    let narrow = Problem { auxiliaries: vec![false; heads.len()], ..problem.within(heads) };
    let costs = Costs::new(&narrow, CATEGORY_BEAM);
    let mut search = AStar::new(&narrow, &costs, rules, Strategy { steps, ..Strategy::EXACT });
    search.run();
    let (mut pieces, mut token) = (Vec::new(), 0);
    while token < heads.len() {
        let alone = || Derivation::Leaf { token, category: narrow.categories[token][0].0.clone() };
        let piece = search.longest_from(token).unwrap_or_else(alone);
        token = piece.span().end;
        pieces.push(piece);
    }
    pieces
}
