//! The result of clustering: the leaves of a binary tree, each with its words.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

/// A leaf of the tree.
#[derive(Clone, Debug, PartialEq)]
pub struct Cluster {
    /// The path from the root, in `0` and `1`.
    pub bits: String,
    /// Words with their counts, the most frequent first.
    pub words: Vec<(String, u32)>,
}

/// A line of a paths file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry<'a> {
    pub word: &'a str,
    pub bits: &'a str,
    pub count: u32,
}

/// Clusters in the order of their bit strings, so that a subtree is a range.
#[derive(Debug, Default)]
pub struct Table {
    clusters: Vec<Cluster>,
    /// A word's cluster and its rank there.
    places: OnceLock<FxHashMap<String, (u32, u32)>>,
}

impl Cluster {
    fn entry(&self, rank: usize) -> Entry<'_> {
        let (word, count) = &self.words[rank];
        Entry { word, bits: &self.bits, count: *count }
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        (0..self.words.len()).map(|rank| self.entry(rank))
    }

    /// A word that is far rarer than the first is in the cluster by accident.
    pub(super) fn typical(&self) -> impl Iterator<Item = Entry<'_>> {
        const LEAST_SHARE: u32 = 400;
        let least = self.words.first().map_or(0, |&(_, first)| first / LEAST_SHARE);
        self.entries().take_while(move |entry| entry.count >= least)
    }
}

impl Table {
    pub fn new(mut clusters: Vec<Cluster>) -> Self {
        clusters.sort_by(|a, b| a.bits.cmp(&b.bits));
        for cluster in &mut clusters {
            cluster.words.sort_by(|a, b| b.1.cmp(&a.1).then_with(|| a.0.cmp(&b.0)));
        }
        Self { clusters, places: OnceLock::new() }
    }

    #[cfg(feature = "train")]
    pub fn clusters(&self) -> &[Cluster] {
        &self.clusters
    }

    /// Every word, by bit string and then by frequency.
    #[cfg(feature = "train")]
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.clusters.iter().flat_map(Cluster::entries)
    }

    /// The entry of a word, spelt exactly as it was clustered.
    pub fn get(&self, word: &str) -> Option<Entry<'_>> {
        let places = self.places.get_or_init(|| {
            let mut places = FxHashMap::default();
            for (cluster, index) in self.clusters.iter().zip(0..) {
                places.extend(
                    cluster.words.iter().zip(0..).map(|(word, rank)| (word.0.clone(), (index, rank))),
                );
            }
            places
        });
        places.get(word).map(|&(cluster, rank)| self.clusters[cluster as usize].entry(rank as usize))
    }

    /// The clusters whose bit strings start with `prefix`.
    pub fn under(&self, prefix: &str) -> &[Cluster] {
        &self.clusters[self.range(prefix)]
    }

    /// The most frequent words of a subtree, without those that are too rare to have been placed well.
    pub fn commonest(&self, prefix: &str, most: usize) -> Vec<Entry<'_>> {
        let mut entries: Vec<_> =
            self.under(prefix).iter().flat_map(|cluster| cluster.typical().take(most)).collect();
        entries.sort_by_key(|entry| Reverse(entry.count));
        entries.truncate(most);
        entries
    }

    /// The paths file of brown-cluster: bit string, word and count.
    #[cfg(feature = "train")]
    pub fn to_paths(&self) -> String {
        self.entries().map(|Entry { word, bits, count }| format!("{bits}\t{word}\t{count}\n")).collect()
    }

    fn range(&self, prefix: &str) -> Range<usize> {
        let start = self.clusters.partition_point(|cluster| cluster.bits.as_str() < prefix);
        start..start + self.clusters[start..].partition_point(|cluster| cluster.bits.starts_with(prefix))
    }
}
