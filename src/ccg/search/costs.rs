//! Scores as integer costs, and the A* estimate of what a constituent leaves to pay.

use std::ops::Range;

use super::problem::Problem;
use super::reach::{self, Words};
use crate::tree::{Arc, ArcsByHead};

/// Integers, so that sums do not depend on their order and ties are real ties.
pub type Cost = i32;

pub const NAT: f32 = 16_384.0;
/// Above any real sentence's cost, yet a few of them still add without overflow.
pub const IMPOSSIBLE: Cost = 1 << 28;

pub fn cost(log_probability: f32) -> Cost {
    if log_probability > f32::NEG_INFINITY {
        (-log_probability.clamp(-30.0, 0.0) * NAT) as Cost
    } else {
        IMPOSSIBLE
    }
}

pub struct Costs {
    pub words: usize,
    /// Categories and arcs this many nats behind their word's best are left out.
    pub beam: f32,
    arcs: ArcsByHead<Cost>,
    /// A row for each boundary, with every word's cheapest head before it, or the root.
    before: Vec<Cost>,
    /// The same for heads from the boundary on.
    after: Vec<Cost>,
    /// The heads that each word may have.
    governors: Vec<Words>,
    /// The cheapest categories of the words before each boundary.
    categories: Vec<i64>,
}

impl Costs {
    pub fn new(problem: &Problem, beam: f32) -> Self {
        let n = problem.words();
        let best = |word| problem.arcs.heads_of(word).iter().copied().fold(f32::MIN, f32::max);
        let floors: Vec<_> = (0..n).map(|word| best(word) - beam).collect();
        let arcs = ArcsByHead::from_fn(n, |arc| {
            let score = problem.arcs[arc];
            if score >= floors[arc.dependent] { cost(score) } else { IMPOSSIBLE }
        });
        let (mut before, mut after) = (vec![IMPOSSIBLE; (n + 1) * n], vec![IMPOSSIBLE; (n + 1) * n]);
        (0..n).for_each(|word| before[word] = arcs[Arc::root(word)]);
        for head in 0..n {
            let mirror = n - 1 - head;
            for word in 0..n {
                before[(head + 1) * n + word] = before[head * n + word].min(arcs.dependents_of(head)[word]);
                after[mirror * n + word] =
                    after[(mirror + 1) * n + word].min(arcs.dependents_of(mirror)[word]);
            }
        }
        let mut categories = vec![0];
        for (word, options) in problem.categories.iter().enumerate() {
            let cheapest = options.iter().map(|&(_, score)| cost(score)).min().unwrap_or(IMPOSSIBLE);
            categories.push(categories[word] + i64::from(cheapest));
        }
        let mut governors = vec![0; n];
        for head in 0..n {
            for (set, &cost) in governors.iter_mut().zip(arcs.dependents_of(head)) {
                *set |= if cost < IMPOSSIBLE { reach::only(head) } else { 0 };
            }
        }
        Self { words: n, beam, arcs, before, after, governors, categories }
    }

    /// The score if every word had its best category and head.
    pub fn best_score(&self) -> f32 {
        -self.outside(&(0..0), None) as f32 / NAT
    }

    pub fn arc(&self, arc: Arc) -> Cost {
        self.arcs[arc]
    }

    pub fn governors(&self, word: usize) -> Words {
        self.governors[word]
    }

    /// A word's cheapest head outside a span.
    pub fn way_out(&self, word: usize, span: &Range<usize>) -> Cost {
        self.before[span.start * self.words + word].min(self.after[span.end * self.words + word])
    }

    /// The least that the words outside a span can cost. Within it, only `head` can still take
    /// dependents: this is what rules out constituents that close a word too early.
    pub fn outside(&self, span: &Range<usize>, head: Option<usize>) -> Cost {
        let n = self.words;
        let (before, after) = (&self.before[span.start * n..][..n], &self.after[span.end * n..][..n]);
        let inner = head.map_or(before, |head| self.arcs.dependents_of(head));
        let cheapest = |word: usize| i64::from(before[word].min(after[word]).min(inner[word]));
        let arcs = (0..span.start).map(cheapest).sum::<i64>() + (span.end..n).map(cheapest).sum::<i64>();
        let categories = self.categories[span.start] + self.categories[n] - self.categories[span.end];
        (arcs + categories).min(IMPOSSIBLE.into()) as Cost
    }
}
