//! The factored A* search of Yoshikawa, Noji and Matsumoto (2017): a derivation and its dependency
//! tree together.
//!
//! A derivation scores the log probabilities of its categories and of its arcs. Every constituent
//! has a head word, and each binary step attaches the head of one part to that of the other.

mod chart;
mod costs;
mod fragments;
mod item;
mod normal_form;
mod rules;
#[cfg(test)]
mod tests;

use std::cell::LazyCell;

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

/// Most sentences need only categories and arcs within this many nats of each word's best.
const NARROW: f32 = 3.0;
const WIDE: f32 = 18.0;
/// Up to this length the wide search is cheap enough to run whenever it might do better.
const SHORT: usize = 14;
/// A longer sentence may lose this many nats a word against its best scores before that is suspect.
const USUAL_LOSS: f32 = 1.0;
const STEPS_PER_WORD: usize = 50;
/// The bonus for each word covered in a longer sentence. The estimate knows nothing of the rules'
/// costs, and this makes up for them.
const FIRST_GREED: f32 = 0.15;
/// The bonus in the passes that follow when the steps run out.
const GREED: [f32; 2] = [0.5, 2.0];
/// A reading this many nats behind the best is not worth showing.
const READING_BEAM: f32 = 12.0;

impl Problem<'_> {
    /// The problem with no arcs between groups but those of one tree.
    fn within(&self, heads: &[Option<usize>]) -> Self {
        let n = heads.len();
        let is_arc = |word: usize, head: usize| {
            heads[word].unwrap_or(word) == head
                || word != head && self.groups[word] == self.groups[head] && self.arcs[word * n + head] == 0.0
        };
        Self {
            language: self.language,
            categories: self.categories.clone(),
            arcs: (0..n * n).map(|i| if is_arc(i / n, i % n) { 0.0 } else { f32::NEG_INFINITY }).collect(),
            auxiliaries: self.auxiliaries.clone(),
            groups: self.groups.clone(),
        }
    }

    fn run(&self, costs: &Costs, strategy: Strategy) -> Vec<Parse> {
        let mut parses = rules::with(self.language, |rules| Chart::new(self, costs, rules, strategy).run());
        parses.iter_mut().filter(|_| strategy.greed > 0.0).for_each(|parse| self.tidy(parse));
        parses
    }

    /// A greedy search takes the first bracketing that it meets. With the categories and arcs
    /// settled, an exact one is quick, and finds the normal form.
    fn tidy(&self, parse: &mut Parse) {
        let mut settled = self.within(&parse.heads);
        for (word, category) in parse.derivation.leaves() {
            settled.categories[word].retain(|option| option.0 == category);
        }
        if let Some(tidy) = settled.run(&Costs::new(&settled, NARROW), Strategy::EXACT).pop() {
            (parse.derivation, parse.heads) = (tidy.derivation, tidy.heads);
        }
    }
}

/// The best parse and at most `alternatives` more, best first; none if the steps run out.
pub fn search(problem: &Problem, alternatives: usize) -> Vec<Parse> {
    let words = problem.categories.len();
    let run = |costs: &Costs, greed, steps, readings, floor| {
        problem.run(costs, Strategy { greed, steps, readings, floor })
    };
    let steps = (words * STEPS_PER_WORD).clamp(limits::SEARCH_STEPS / 10, limits::SEARCH_STEPS / 3);
    let best_within = |costs: &Costs, floor| {
        [if words <= SHORT { 0.0 } else { FIRST_GREED }]
            .into_iter()
            .chain(GREED)
            .find_map(|greed| run(costs, greed, steps, 1, floor).pop())
    };

    let narrow = Costs::new(problem, NARROW);
    let mut best = best_within(&narrow, f32::NEG_INFINITY);
    // Whatever the narrow search left out loses more than its beam.
    let allowed = NARROW + if words <= SHORT { 0.0 } else { USUAL_LOSS * words as f32 };
    let score = best.as_ref().map_or(f32::NEG_INFINITY, |parse| parse.score);
    let wide = LazyCell::new(|| Costs::new(problem, WIDE));
    if score < narrow.best_score() - allowed {
        best = best_within(&wide, score).or(best);
    }

    let Some(&Parse { score, signature, .. }) = best.as_ref() else { return Vec::new() };
    let mut parses = Vec::from_iter(best);
    if alternatives > 0 {
        // Searches of their own, so that asking for more never changes the best.
        let others =
            [(&*wide, 0.0), (&narrow, 0.0), (&narrow, GREED[0])].into_iter().find_map(|(costs, greed)| {
                let mut others =
                    run(costs, greed, limits::SEARCH_STEPS, alternatives + 1, score - READING_BEAM);
                others.retain(|other| other.signature != signature);
                (!others.is_empty()).then_some(others)
            });
        parses.extend(others.into_iter().flatten().take(alternatives));
        parses[1..].sort_by(|a, b| b.score.total_cmp(&a.score));
    }
    parses
}
