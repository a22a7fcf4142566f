//! A packed chart of all head-final trees in which no arcs cross.
//!
//! A span is headed by its last bunsetsu. It splits in exactly one way: after the leftmost dependent of that head.

use std::collections::BinaryHeap;

use crate::tree::{Arc, ArcMatrix};

/// Thousandths of a nat. Whole numbers tie exactly, which keeps the enumeration short.
pub type Score = i64;

#[derive(Clone, Copy, Default)]
struct Cell {
    best: Score,
    trees: f64,
}

pub struct Chart {
    length: usize,
    /// `None` where the arc is not allowed.
    arcs: ArcMatrix<Option<Score>>,
    /// By first and last bunsetsu.
    cells: Vec<Cell>,
}

impl Chart {
    pub fn new(length: usize, arc: impl Fn(usize, usize) -> Option<Score>) -> Self {
        let rightward = |Arc { dependent, head }| if dependent < head { arc(dependent, head) } else { None };
        let arcs = ArcMatrix::from_fn(length, rightward);
        let mut chart = Self { length, arcs, cells: vec![Cell::default(); length * length] };
        for last in 0..length {
            chart.cells[last * length + last].trees = 1.0;
            for first in (0..last).rev() {
                let whole = chart.splits(first, last).map(|(_, cell)| cell).reduce(|a, b| Cell {
                    best: a.best.max(b.best),
                    trees: (a.trees + b.trees).min(f64::MAX),
                });
                chart.cells[first * length + last] = whole.unwrap_or_default();
            }
        }
        chart
    }

    /// How many trees there are.
    pub fn count(&self) -> f64 {
        if self.length == 0 { 0.0 } else { self.cell(0, self.length - 1).trees }
    }

    /// The bunsetsu, the last aside, that may depend on nothing.
    pub fn headless(&self) -> Vec<usize> {
        let has_head = |dependent: usize| (0..self.length).any(|head| self.allows(dependent, head));
        (0..self.length.saturating_sub(1)).filter(|&dependent| !has_head(dependent)).collect()
    }

    pub fn allows(&self, dependent: usize, head: usize) -> bool {
        self.arcs[Arc { dependent, head }].is_some()
    }

    /// Every tree with its score, best first.
    pub fn trees(&self) -> impl Iterator<Item = (Score, Vec<Option<usize>>)> {
        // A partial tree is a chain of splits, each with the one before it. Its bound is exact, so the
        // search goes straight to each next tree. Among equals the latest is taken, which is the deepest.
        let mut chains: Vec<(Option<usize>, usize)> = Vec::new();
        let mut agenda = BinaryHeap::new();
        if self.count() > 0.0 {
            agenda.push((self.cell(0, self.length - 1).best, None));
        }
        std::iter::from_fn(move || {
            loop {
                let (bound, chain) = agenda.pop()?;
                let steps = std::iter::successors(chain, |&step: &usize| chains[step].0);
                let (heads, open) = self.follow(steps.map(|step| chains[step].1).collect());
                let Some((first, last)) = open else { return Some((bound, heads)) };
                for (split, cell) in self.splits(first, last) {
                    agenda.push((bound - self.cell(first, last).best + cell.best, Some(chains.len())));
                    chains.push((chain, split));
                }
            }
        })
    }

    /// The heads that these splits decide, last split first, and the next span to split.
    fn follow(&self, mut splits: Vec<usize>) -> (Vec<Option<usize>>, Option<(usize, usize)>) {
        let (mut heads, mut spans) = (vec![None; self.length], vec![(0, self.length - 1)]);
        while let Some((first, last)) = spans.pop() {
            if first < last {
                let Some(split) = splits.pop() else { return (heads, Some((first, last))) };
                heads[split] = Some(last);
                spans.extend([(split + 1, last), (first, split)]);
            }
        }
        (heads, None)
    }

    fn cell(&self, first: usize, last: usize) -> Cell {
        self.cells[first * self.length + last]
    }

    fn splits(&self, first: usize, last: usize) -> impl Iterator<Item = (usize, Cell)> {
        (first..last).filter_map(move |split| {
            let arc = self.arcs[Arc { dependent: split, head: last }]?;
            let (left, right) = (self.cell(first, split), self.cell(split + 1, last));
            let trees = (left.trees * right.trees).min(f64::MAX);
            (trees > 0.0).then_some((split, Cell { best: left.best + arc + right.best, trees }))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::is_projective;

    #[test]
    fn the_chart_holds_what_brute_force_finds_best_first() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in (1..8).cycle().take(140) {
            let arcs: Vec<_> = (0..64).map(|_| (random.u8(..4) > 0).then(|| random.i64(-5..5))).collect();
            let arc = |dependent: usize, head: usize| arcs[dependent * 8 + head];
            let mut expected = vec![(0, Vec::new())];
            for dependent in 0..length - 1 {
                let extend = |(score, heads): (Score, Vec<_>)| {
                    (dependent + 1..length).filter_map(move |head| {
                        Some((score + arc(dependent, head)?, [&heads[..], &[Some(head)]].concat()))
                    })
                };
                expected = expected.into_iter().flat_map(extend).collect();
            }
            expected.iter_mut().for_each(|(_, heads)| heads.push(None));
            expected.retain(|(_, heads)| is_projective(heads));
            expected.sort();

            let chart = Chart::new(length, arc);
            let mut found: Vec<_> = chart.trees().collect();
            assert!(found.is_sorted_by(|a, b| a.0 >= b.0));
            found.sort();
            assert_eq!((chart.count(), found), (expected.len() as f64, expected));
        }
    }

    #[test]
    fn a_long_sentence_of_ties_does_not_explode() {
        assert_eq!(Chart::new(11, |_, _| Some(0)).count(), 16_796.0, "the tenth Catalan number");
        let chart = Chart::new(150, |_, _| Some(0));
        assert!(chart.count() > 1e80);
        assert_eq!(chart.trees().take(20).filter(|(_, heads)| is_projective(heads)).count(), 20);
        assert_eq!(Chart::new(0, |_, _| Some(0)).trees().count(), 0);
    }
}
