//! The dictionary (section 2).

use std::collections::{BTreeMap, BTreeSet};
use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::backoff::Backoff;
use super::graph::{Graph, Link};
use super::partition::Partition;
use super::phrase::{ContentWord, Dependency};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Triple {
    pub function: usize,
    pub uke: usize,
    pub kakari: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Numbered<T: Eq + Hash> {
    pub items: Vec<T>,
    numbers: FxHashMap<T, usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dictionary {
    pub(super) words: Numbered<ContentWord>,
    /// How often each word was seen, on either side.
    pub(super) frequencies: Vec<u64>,
    pub(super) functions: Numbered<String>,
    pub(super) triples: BTreeMap<Triple, u32>,
    /// The triples that came from a reader's corrections.
    pub(super) taught: BTreeSet<Triple>,
    pub(super) threshold: f64,
    pub(super) kakari: Partition,
    pub(super) uke: Partition,
    /// Of the kakari side and the uke side.
    pub(super) distortion: [f64; 2],
    /// From kakari clusters to uke clusters.
    pub(super) links: Graph,
    /// From kakari clusters to the multi-clusters that they are in.
    pub(super) hierarchy: Graph,
    pub(super) backoff: Arc<Backoff>,
}

impl Dictionary {
    /// Counts a triple, but leaves the links between clusters as they are.
    pub(super) fn count(&mut self, dependency: &Dependency) -> Triple {
        let triple = Triple {
            kakari: self.words.add(&dependency.kakari),
            function: self.functions.add(&dependency.function),
            uke: self.words.add(&dependency.uke),
        };
        self.add(triple, 1);
        triple
    }

    pub(super) fn add(&mut self, triple: Triple, count: u32) {
        let total = self.triples.entry(triple).or_default();
        *total = total.saturating_add(count);
        let words = self.words.items.len();
        self.kakari.grow(words);
        self.uke.grow(words);
        self.frequencies.resize(words, 0);
        self.frequencies[triple.kakari] += u64::from(count);
        self.frequencies[triple.uke] += u64::from(count);
    }

    pub(super) fn connect(&mut self) {
        let edges = || self.edges(|triple| (self.kakari.of(triple.kakari), self.uke.of(triple.uke)));
        let links = edges().map(|(cluster, link, count)| (cluster, Link::to(link.partner), count));
        (self.links, self.hierarchy) = (links.collect(), edges().collect());
    }

    pub(super) fn link(&self, triple: Triple) -> Link {
        Link::to(self.uke.of(triple.uke))
    }

    pub(super) fn multi_cluster(&self, triple: Triple) -> Link {
        Link { function: triple.function, partner: self.uke.of(triple.uke) }
    }

    /// `ends` gives a triple's item and partner.
    pub(super) fn edges(
        &self,
        ends: impl Fn(&Triple) -> (usize, usize),
    ) -> impl Iterator<Item = (usize, Link, u64)> {
        self.triples.iter().map(move |(triple, &count)| {
            let (item, partner) = ends(triple);
            (item, Link { function: triple.function, partner }, count.into())
        })
    }
}

impl<T: Clone + Eq + Hash> Numbered<T> {
    pub fn get(&self, item: &T) -> Option<usize> {
        self.numbers.get(item).copied()
    }

    pub fn add(&mut self, item: &T) -> usize {
        self.get(item).unwrap_or_else(|| {
            self.numbers.insert(item.clone(), self.items.len());
            self.items.push(item.clone());
            self.items.len() - 1
        })
    }
}

impl<T: Eq + Hash> Default for Numbered<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: FxHashMap::default() }
    }
}
