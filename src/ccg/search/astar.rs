//! A* itself: take the most promising item from the agenda, put it in the chart, and offer the agenda
//! all that it makes with its neighbours there.
//!
//! An item's priority is its own cost plus the least that the rest of the sentence can cost
//! ([`Costs::outside`]). That never overestimates, so without greed the first whole parse is the best.

use std::cmp::Reverse;

use super::agenda::Agenda;
use super::chart::{Chart, Placed};
use super::costs::{Costs, NAT};
use super::item::{Index, Origin};
use super::problem::{Parse, Problem};
use super::rules::Rules;
use super::strategy::Strategy;
use super::successors::Successors;
use crate::ccg::Derivation;

pub struct AStar<'a, 'g> {
    agenda: Agenda<'a>,
    chart: Chart,
    successors: Successors<'a, 'g>,
    strategy: Strategy,
}

pub struct Found {
    /// Best first.
    pub parses: Vec<Parse>,
    /// Whether a limit kept some items out. If none did and there is no parse, no more greed would find one.
    pub is_cut_short: bool,
}

impl<'a, 'g> AStar<'a, 'g> {
    pub fn new(problem: &'a Problem, costs: &'a Costs, rules: &'a mut Rules<'g>, strategy: Strategy) -> Self {
        assert!(costs.words <= usize::from(u8::MAX), "the analyzer cuts longer sentences");
        Self {
            agenda: Agenda::new(costs, strategy),
            chart: Chart::new(costs.words, strategy),
            successors: Successors { problem, costs, rules },
            strategy,
        }
    }

    pub fn run(&mut self) -> Found {
        self.successors.words(&mut self.agenda);
        let (mut parses, mut steps) = (Vec::new(), 0);
        while parses.len() < self.strategy.readings && steps < self.strategy.steps {
            let Some(index) = self.agenda.pop() else { break };
            let item = self.agenda.items[index];
            if !self.chart.admits(item.state) {
                continue;
            }
            steps += 1;
            if let Origin::Whole(_) = item.origin {
                parses.push(self.parse(index));
            } else {
                self.extend(index);
            }
        }
        let is_cut_short = steps >= self.strategy.steps || self.agenda.is_full() || self.chart.was_crowded;
        Found { parses, is_cut_short }
    }

    fn extend(&mut self, index: Index) {
        let Self { agenda, chart, successors, .. } = self;
        let state = agenda.items[index].state;
        let sockets = successors.rules.entry(state.category).sockets;
        let placed = Placed { index, sockets, reach: successors.reach(state) };
        successors.whole(index, agenda);
        successors.unary(index, agenda);
        for right in chart.starting_at(state.end.into()) {
            if placed.may_precede(right) {
                successors.binary(&placed, right, agenda);
            }
        }
        for left in chart.ending_at(state.start.into()) {
            if left.may_precede(&placed) {
                successors.binary(left, &placed, agenda);
            }
        }
        chart.place(state.span(), placed);
    }

    /// The longest constituent in the chart that starts at a word, and of those the cheapest.
    pub fn longest_from(&self, start: usize) -> Option<Derivation> {
        let longest = self.chart.starting_at(start).iter().min_by_key(|placed| {
            let item = self.agenda.items[placed.index];
            (Reverse(item.state.end), item.inside)
        })?;
        Some(self.parse(longest.index).derivation)
    }

    fn parse(&self, index: Index) -> Parse {
        let items = &self.agenda.items;
        let mut heads = vec![None; self.successors.costs.words];
        let derivation = items.unfold(index, self.successors.rules, &mut heads);
        Parse {
            derivation,
            heads,
            score: -items[index].inside as f32 / NAT,
            signature: items[index].signature,
        }
    }
}
