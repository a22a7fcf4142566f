//! Trees of constituents as a left-corner parser meets them: binary, and without punctuation.

use std::ops::Range;

use crate::analysis::Analysis;
use crate::ccg::{Category, Derivation};
use crate::figure::Phrases;
use crate::left_corner::{Binary, Units};

pub fn of_derivation(analysis: &Analysis, units: &Units) -> (Binary, Vec<Category>) {
    let parts = |node: &'_ Derivation| (node.span(), node.category().clone());
    binarise(analysis.derivations.iter().collect(), units, parts, |node| node.children().iter().collect())
}

pub fn of_phrases(phrases: &Phrases, units: &Units) -> (Binary, Vec<String>) {
    let parts = |node: usize| (phrases.all[node].span.clone(), phrases.all[node].label.clone());
    binarise(phrases.roots.clone(), units, parts, |node| phrases.all[node].children.clone())
}

/// A unary step, or one that only takes in punctuation, makes no node: the label above it stands.
fn binarise<N: Copy, L>(
    roots: Vec<N>,
    units: &Units,
    parts: impl Fn(N) -> (Range<usize>, L),
    children: impl Fn(N) -> Vec<N>,
) -> (Binary, Vec<L>) {
    let (mut binary, mut labels) = (Binary::default(), Vec::new());
    let mut pending: Vec<_> = roots.into_iter().rev().map(|root| (root, None, 0..0)).collect();
    while let Some((node, mut parent, above)) = pending.pop() {
        let (span, label) = parts(node);
        let words = words(units, &span);
        if !words.is_empty() && words != above {
            parent = Some(binary.push(words.clone(), parent));
            labels.push(label);
        }
        pending.extend(children(node).into_iter().rev().map(|child| (child, parent, words.clone())));
    }
    (binary, labels)
}

fn words(units: &Units, tokens: &Range<usize>) -> Range<usize> {
    let unit = |token| units.spans.partition_point(|span| span.start < token);
    unit(tokens.start)..unit(tokens.end)
}

/// For each word, the textbook's count: the longest chain of clauses around it, each of which has words of
/// the last on both sides.
pub fn nesting(phrases: &Phrases, units: &Units) -> Vec<usize> {
    let is_clause = |label: &str| label.split('/').next() == Some("S");
    let whole = 0..units.spans.len();
    let mut depths = vec![1; whole.len()];
    let mut chains = vec![(whole, 1)];
    // From the top down, so that all the clauses around one come before it.
    for clause in phrases.all.iter().rev().filter(|phrase| is_clause(&phrase.label)) {
        let inner = words(units, &clause.span);
        let around = chains.iter().filter(|(outer, _)| outer.start < inner.start && inner.end < outer.end);
        let depth = around.map(|(_, depth)| depth + 1).max().unwrap_or(1);
        depths[inner.clone()].iter_mut().for_each(|own| *own = depth.max(*own));
        chains.push((inner, depth));
    }
    depths
}
