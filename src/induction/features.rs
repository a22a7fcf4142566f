//! The log-linear form of the model (Berg-Kirkpatrick et al.), and its M step.

use rustc_hash::FxHashMap;

use super::grammar::{Decision, Events, Side};
use super::minimise::minimise;
use super::setting::is_noun;
use crate::model::lbfgs;
use crate::tree::Upos;

/// The objective loses this times the sum of the squared weights.
const L2: f64 = 10.0;

/// A tag, or a class that it backs off to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Class {
    Tag(usize),
    Noun,
    Verb,
}

/// `None` stands where a feature ignores something.
#[derive(PartialEq, Eq, Hash)]
enum Feature {
    Root(Class),
    Attach { head: Class, dependent: Class, side: Option<Side> },
    Decide { head: Class, side: Option<Side>, first: Option<bool>, stop: bool },
}

pub struct Features {
    events: Events,
    /// Each event's features.
    active: Vec<Vec<usize>>,
    pub count: usize,
}

impl Features {
    pub fn new(tags: &[String]) -> Self {
        let events = Events { tags: tags.len() };
        let classes = |tag: usize| {
            let upos = Upos::from(tags[tag].as_str());
            let noun = is_noun(&upos).then_some(Class::Noun);
            let verb = upos.is_verbal().then_some(Class::Verb);
            [Class::Tag(tag)].into_iter().chain(noun).chain(verb)
        };
        let (mut numbers, mut active) = (FxHashMap::default(), vec![Vec::new(); events.count()]);
        let mut add = |event: usize, feature| {
            let next = numbers.len();
            active[event].push(*numbers.entry(feature).or_insert(next));
        };
        for (tag, head) in (0..tags.len()).flat_map(|tag| classes(tag).map(move |head| (tag, head))) {
            add(events.root(tag), Feature::Root(head));
            for decision @ Decision { side, first, stop } in Decision::all() {
                for (side, first) in
                    [(Some(side), Some(first)), (Some(side), None), (None, Some(first)), (None, None)]
                {
                    add(events.decide(tag, decision), Feature::Decide { head, side, first, stop });
                }
            }
            for (other, side) in (0..tags.len()).flat_map(|other| Side::BOTH.map(|side| (other, side))) {
                for dependent in classes(other) {
                    add(
                        events.attach(tag, side, other),
                        Feature::Attach { head, dependent, side: Some(side) },
                    );
                    add(events.attach(tag, side, other), Feature::Attach { head, dependent, side: None });
                }
            }
        }
        Self { events, active, count: numbers.len() }
    }

    pub fn log_probabilities(&self, weights: &[f64]) -> Vec<f64> {
        let score = |features: &Vec<usize>| features.iter().map(|&feature| weights[feature]).sum();
        let mut scores: Vec<f64> = self.active.iter().map(score).collect();
        for events in self.events.distributions() {
            let scores = &mut scores[events];
            let most = scores.iter().copied().fold(f64::MIN, f64::max);
            let log_total = most + scores.iter().map(|score| (score - most).exp()).sum::<f64>().ln();
            scores.iter_mut().for_each(|score| *score -= log_total);
        }
        scores
    }

    pub fn penalty(weights: &[f64]) -> f64 {
        L2 * lbfgs::dot(weights, weights)
    }

    /// Moves the weights to those under which the counts are likeliest, less the penalty.
    pub fn fit(&self, weights: &mut Vec<f64>, counts: &[f64]) {
        // The loss's curvature along each weight, were the model to match the counts.
        let mut curvature = vec![2.0 * L2; self.count];
        self.spread(counts, &mut curvature, |event, total| {
            counts[event] * (1.0 - counts[event] / total.max(1.0))
        });
        minimise(weights, &curvature, |weights| {
            let logs = self.log_probabilities(weights);
            let mut gradient: Vec<_> = weights.iter().map(|weight| 2.0 * L2 * weight).collect();
            self.spread(counts, &mut gradient, |event, total| total * logs[event].exp() - counts[event]);
            (Self::penalty(weights) - lbfgs::dot(counts, &logs), gradient)
        });
    }

    /// Adds to each event's features an amount that may depend on the total count of its distribution.
    fn spread(&self, counts: &[f64], sums: &mut [f64], amount: impl Fn(usize, f64) -> f64) {
        for events in self.events.distributions() {
            let total = counts[events.clone()].iter().sum();
            for event in events {
                let amount = amount(event, total);
                self.active[event].iter().for_each(|&feature| sums[feature] += amount);
            }
        }
    }
}
