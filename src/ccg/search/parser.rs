//! A grammar, ready to search with.

use std::sync::{Mutex, PoisonError};

use super::problem::{Parse, Problem};
use super::rules::Rules;
use super::{fragments, passes};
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
        self.with_rules(|rules| passes::search(rules, problem, alternatives))
    }

    /// Derivations that cover the sentence left to right, and agree with the tree `heads`.
    pub fn fragments(&self, problem: &Problem, heads: &[Option<usize>]) -> Vec<Derivation> {
        self.with_rules(|rules| fragments::fragments(rules, problem, heads))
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
