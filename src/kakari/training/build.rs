//! How a dictionary is built (section 2).

use std::sync::Arc;

use super::centroid;
use super::example::Example;
use crate::cluster::Table;
use crate::kakari::backoff::Backoff;
use crate::kakari::dictionary::{Dictionary, Triple};
use crate::kakari::partition::Partition;

/// The paper's threshold of clustering.
pub const THRESHOLD: f64 = 0.35;
/// Words seen at most this often on a side are clustered apart from the others.
const RARE: u64 = 2;

impl Dictionary {
    /// The paper's three levels. Until [`Self::with_backoff`], the fourth finds all heads equally likely.
    pub fn build(examples: &[Example], threshold: f64) -> Self {
        let mut dictionary = Self { threshold, ..Self::default() };
        for dependency in examples.iter().flat_map(Example::dependencies) {
            dictionary.count(&dependency);
        }
        dictionary.cluster();
        dictionary
    }

    pub fn with_backoff(self, examples: &[Example], brown: &Table) -> Self {
        Self { backoff: Arc::new(Backoff::train(examples, brown)), ..self }
    }

    /// Whether it has every content word of the sentence.
    pub fn knows(&self, example: &Example) -> bool {
        example.phrases.iter().all(|phrase| self.words.get(&phrase.word).is_some())
    }

    /// Clusters the kakari side, and then the uke side against those clusters.
    pub(super) fn cluster(&mut self) {
        (self.kakari, self.distortion[0]) = self.cluster_side(|triple| (triple.kakari, triple.uke));
        (self.uke, self.distortion[1]) =
            self.cluster_side(|triple| (triple.uke, self.kakari.of(triple.kakari)));
        self.connect();
    }

    fn cluster_side(&self, ends: impl Fn(&Triple) -> (usize, usize)) -> (Partition, f64) {
        let words = self.words.items.len();
        let mut frequencies = vec![0; words];
        self.edges(&ends).for_each(|(word, _, count)| frequencies[word] += count);
        let mut partition = Partition::singletons(words);
        let distortions = [true, false].map(|is_rare| {
            let graph = self.edges(&ends).filter(|edge| (frequencies[edge.0] <= RARE) == is_rare).collect();
            centroid::cluster(&graph, &mut partition, words, self.threshold)
        });
        (partition, distortions.iter().sum())
    }
}
