//! A grammar, ready to search with.

use std::sync::{Mutex, PoisonError};

use super::fragments;
use super::passes::Passes;
use super::problem::{Parse, Problem};
use super::rules::Rules;
use crate::ccg::{Derivation, Grammar};

pub struct Parser<'a> {
    grammar: &'a Grammar,
    /// What earlier searches worked out: one memory for each that ran at the same time. No result
    /// depends on what they hold.
    memories: Mutex<Vec<Rules<'a>>>,
}

impl<'a> Parser<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, memories: Mutex::default() }
    }

    /// The best parse and at most `alternatives` more, best first; none if the steps run out.
    pub fn search(&self, problem: &Problem, alternatives: usize) -> Vec<Parse> {
        self.with_rules(|rules| Passes::new(rules, problem).readings(alternatives))
    }

    /// The best parse that scores above `floor`. The higher that is, the sooner the search ends.
    pub fn best_above(&self, problem: &Problem, floor: f32) -> Option<Parse> {
        self.with_rules(|rules| Passes::new(rules, problem).best_above(floor))
    }

    /// Derivations that cover the sentence left to right, and agree with the tree `heads`.
    pub fn fragments(&self, problem: &Problem, heads: &[Option<usize>], steps: usize) -> Vec<Derivation> {
        self.with_rules(|rules| fragments::fragments(rules, problem, heads, steps))
    }

    fn with_rules<T>(&self, work: impl FnOnce(&mut Rules<'a>) -> T) -> T {
        let memories = || self.memories.lock().unwrap_or_else(PoisonError::into_inner);
        let remembered = memories().pop();
        let mut rules = remembered.unwrap_or_else(|| Rules::new(self.grammar));
        let result = work(&mut rules);
        if !rules.is_full() {
            memories().push(rules);
        }
        result
    }
}
