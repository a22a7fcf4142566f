//! The searches that a sentence gets: a narrow one, a wide one if that went badly, and then those for
//! other readings.

use std::cell::OnceCell;

use super::astar::{AStar, Found};
use super::costs::Costs;
use super::problem::{Parse, Problem};
use super::rules::Rules;
use super::strategy::Strategy;
use crate::limits;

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
/// The bonus once the steps have run out.
const GREED: f32 = 0.5;
/// The bonus when even all the steps allowed have.
const LAST_GREED: f32 = 2.0;
/// A reading this many nats behind the best is not worth showing.
pub const READING_BEAM: f32 = 12.0;

pub struct Passes<'a, 'g> {
    rules: &'a mut Rules<'g>,
    problem: &'a Problem<'a>,
    narrow: Costs,
    wide: OnceCell<Costs>,
}

impl<'a, 'g> Passes<'a, 'g> {
    pub fn new(rules: &'a mut Rules<'g>, problem: &'a Problem<'a>) -> Self {
        Self { rules, problem, narrow: Costs::new(problem, NARROW), wide: OnceCell::new() }
    }

    /// None if no parse scores above `floor`, or if the steps run out.
    pub fn best_above(&mut self, floor: f32) -> Option<Parse> {
        let words = self.problem.words();
        let best = first_found(floor, self.rules, self.problem, &self.narrow);
        // Whatever the narrow search left out loses more than its beam.
        let allowed = NARROW + if words <= SHORT { 0.0 } else { USUAL_LOSS * words as f32 };
        let suspect = self.narrow.best_score() - allowed;
        if best.as_ref().is_some_and(|parse| parse.score >= suspect) {
            return best;
        }
        let wide = self.wide.get_or_init(|| Costs::new(self.problem, WIDE));
        let floor = best.as_ref().map_or(floor, |parse| parse.score);
        first_found(floor, self.rules, self.problem, wide).or(best)
    }

    /// The best parse and at most `alternatives` more, best first.
    pub fn readings(&mut self, alternatives: usize) -> Vec<Parse> {
        let Some(best) = self.best_above(f32::NEG_INFINITY) else { return Vec::new() };
        if alternatives == 0 {
            return vec![best];
        }
        // Searches of their own, so that asking for more never changes the best.
        let (wide, floor) =
            (self.wide.get_or_init(|| Costs::new(self.problem, WIDE)), best.score - READING_BEAM);
        let mut others = Vec::new();
        for (costs, greed) in [(wide, 0.0), (&self.narrow, 0.0), (&self.narrow, GREED)] {
            let strategy = Strategy { greed, readings: alternatives + 1, floor, ..Strategy::EXACT };
            others = run(self.rules, self.problem, costs, strategy).parses;
            others.retain(|other| other.signature != best.signature);
            if !others.is_empty() {
                break;
            }
        }
        others.truncate(alternatives);
        others.sort_by(|a, b| b.score.total_cmp(&a.score));
        others.insert(0, best);
        others
    }
}

/// Searches ever more greedily until a parse turns up, and takes every step allowed if it is the last hope.
fn first_found(floor: f32, rules: &mut Rules, problem: &Problem, costs: &Costs) -> Option<Parse> {
    let words = problem.words();
    let steps = (words * STEPS_PER_WORD).clamp(limits::SEARCH_STEPS / 10, limits::SEARCH_STEPS / 3);
    let first = if words <= SHORT { 0.0 } else { FIRST_GREED };
    let attempts: &[_] = if floor == f32::NEG_INFINITY && costs.beam == WIDE {
        &[(first, steps), (GREED, limits::SEARCH_STEPS), (LAST_GREED, steps)]
    } else {
        &[(first, steps), (GREED, steps)]
    };
    for &(greed, steps) in attempts {
        let mut found = run(rules, problem, costs, Strategy { greed, steps, readings: 1, floor });
        if !(found.parses.is_empty() && found.is_cut_short) {
            return found.parses.pop();
        }
    }
    None
}

fn run(rules: &mut Rules, problem: &Problem, costs: &Costs, strategy: Strategy) -> Found {
    let mut found = AStar::new(problem, costs, rules, strategy).run();
    if strategy.greed > 0.0 {
        found.parses.iter_mut().for_each(|parse| tidy(rules, problem, parse));
    }
    found
}

/// A greedy search takes the first bracketing that it meets. With the categories and arcs settled, an
/// exact one is quick, and finds the normal form.
fn tidy(rules: &mut Rules, problem: &Problem, parse: &mut Parse) {
    let mut settled = problem.within(&parse.heads);
    for (word, category) in parse.derivation.leaves() {
        settled.categories[word].retain(|&(option, _)| option == category);
    }
    let costs = Costs::new(&settled, NARROW);
    if let Some(tidy) = AStar::new(&settled, &costs, rules, Strategy::EXACT).run().parses.pop() {
        (parse.derivation, parse.heads) = (tidy.derivation, tidy.heads);
    }
}
