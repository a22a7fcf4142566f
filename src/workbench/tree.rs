//! One derivation with its terms.

use crate::ccg::{Category, Derivation, Rule};
use crate::logic::Term;

#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    pub derivation: Derivation,
    /// One for each node, children first and left to right.
    pub terms: Vec<Term>,
}

impl Tree {
    /// Without a rule, the word at `token`.
    pub fn new(category: Category, term: Term, token: usize, rule: Option<Rule>, parts: Vec<Self>) -> Self {
        let (children, terms): (Vec<_>, Vec<_>) =
            parts.into_iter().map(|part| (part.derivation, part.terms)).unzip();
        let derivation = match rule {
            Some(rule) => Derivation::Node { category, rule, children },
            None => Derivation::Leaf { token, category },
        };
        Self { derivation, terms: terms.into_iter().flatten().chain([term]).collect() }
    }

    pub fn term(&self) -> &Term {
        &self.terms[self.terms.len() - 1]
    }
}
