//! What a dictionary is built from and measured on.

use crate::kakari::phrase::{Dependency, Phrase};
use crate::tree::Sentence;

/// A sentence of a treebank.
pub struct Example {
    pub phrases: Vec<Phrase>,
    pub heads: Vec<Option<usize>>,
}

impl Example {
    pub fn new(sentence: &Sentence) -> Self {
        Self { phrases: Phrase::all(sentence), heads: sentence.bunsetsu_heads() }
    }

    /// Each dependent with its head, wherever that is.
    pub fn arcs(&self) -> impl Iterator<Item = (usize, usize)> {
        self.heads.iter().enumerate().filter_map(|(dependent, head)| Some((dependent, (*head)?)))
    }

    pub fn dependencies(&self) -> impl Iterator<Item = Dependency> {
        let rightward = self.arcs().filter(|(dependent, head)| dependent < head);
        rightward.map(|(dependent, head)| self.phrases[dependent].on(&self.phrases[head]))
    }
}
