//! A weighted bipartite graph between items and their links, and the paper's distance on it.
//!
//! | equation | item | link |
//! |---|---|---|
//! | 1.1 | kakari word | function words and uke word |
//! | 1.2 | uke word | function words and kakari cluster |
//! | 9 | kakari cluster | uke cluster |
//! | none | kakari cluster | function words and uke cluster: a hierarchical multi-cluster |

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Link {
    pub function: usize,
    pub partner: usize,
}

impl Link {
    /// Through whatever function words.
    pub fn to(partner: usize) -> Self {
        Self { function: usize::MAX, partner }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    rows: Vec<BTreeMap<Link, u64>>,
    totals: Vec<u64>,
    columns: FxHashMap<Link, BTreeMap<usize, u64>>,
}

impl Graph {
    pub fn add(&mut self, item: usize, link: Link, count: u64) {
        if item >= self.rows.len() {
            self.rows.resize(item + 1, BTreeMap::new());
            self.totals.resize(item + 1, 0);
        }
        *self.rows[item].entry(link).or_default() += count;
        *self.columns.entry(link).or_default().entry(item).or_default() += count;
        self.totals[item] += count;
    }

    /// Hands all the links of `from` to `into`.
    pub fn merge(&mut self, into: usize, from: usize) {
        self.totals[from] = 0;
        for (link, count) in std::mem::take(&mut self.rows[from]) {
            self.columns.entry(link).or_default().remove(&from);
            self.add(into, link, count);
        }
    }

    pub fn weight(&self, item: usize, link: Link) -> u64 {
        self.rows.get(item).and_then(|row| row.get(&link)).copied().unwrap_or(0)
    }

    #[cfg(feature = "train")]
    pub fn links(&self, item: usize) -> impl Iterator<Item = Link> {
        self.rows.get(item).into_iter().flat_map(|row| row.keys().copied())
    }

    /// The items that have this link.
    pub fn sharing(&self, link: Link) -> impl Iterator<Item = usize> {
        self.columns.get(&link).into_iter().flat_map(|column| column.keys().copied())
    }

    /// One less the share of two items' counts that lies on links which both have. Any item left out is at 1.
    pub fn distances(&self, item: usize) -> FxHashMap<usize, f64> {
        let mut shared = FxHashMap::<usize, f64>::default();
        for (link, own) in self.rows.get(item).into_iter().flatten() {
            for (&other, count) in self.columns[link].iter().filter(|(other, _)| **other != item) {
                *shared.entry(other).or_default() += (own + count) as f64;
            }
        }
        for (&other, value) in &mut shared {
            *value = 1.0 - *value / (self.totals[item] + self.totals[other]) as f64;
        }
        shared
    }

    /// The Dice coefficient of the multi-clusters that two items belong to.
    pub fn closeness(&self, a: usize, b: usize) -> f64 {
        let (Some(a), Some(b)) = (self.rows.get(a), self.rows.get(b)) else { return 0.0 };
        let (fewer, more) = if a.len() < b.len() { (a, b) } else { (b, a) };
        let shared = fewer.keys().filter(|link| more.contains_key(link)).count();
        2.0 * shared as f64 / (a.len() + b.len()).max(1) as f64
    }
}

impl FromIterator<(usize, Link, u64)> for Graph {
    fn from_iter<I: IntoIterator<Item = (usize, Link, u64)>>(edges: I) -> Self {
        let mut graph = Self::default();
        edges.into_iter().for_each(|(item, link, count)| graph.add(item, link, count));
        graph
    }
}
