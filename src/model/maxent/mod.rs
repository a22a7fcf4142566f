//! The maximum-entropy supertagger of Yoshizawa et al.

mod features;
#[cfg(feature = "train")]
mod pack;
mod stored;

use rustc_hash::FxHashMap;

pub use features::{Clusters, Features, Word};

/// A label's number and its weight.
type Weights = Vec<(u16, f32)>;

pub struct Supertagger {
    pub clusters: Clusters,
    pub labels: Vec<String>,
    /// The labels that a frequent word may have, and those of other words by part of speech.
    pub dictionary: FxHashMap<u64, Vec<u16>>,
    pub weights: FxHashMap<u64, Weights>,
}

impl Supertagger {
    /// Each word's likeliest labels with their probabilities, the best first.
    pub fn tag(&self, sentence: &[Word], most: usize) -> Vec<Vec<(&str, f32)>> {
        let features = Features::new(sentence, self.clusters);
        let every_label: Vec<_> = (0..self.labels.len() as u16).collect();
        let mut scores = vec![0.0; self.labels.len()];
        let tag_word = |(position, word): (usize, &Word)| {
            scores.fill(0.0);
            let keys = (0..self.clusters.templates()).map(|template| features.key(position, template));
            for &(label, weight) in keys.filter_map(|key| self.weights.get(&key)).flatten() {
                scores[usize::from(label)] += weight;
            }
            let entry = word.entries().iter().find_map(|key| self.dictionary.get(key));
            let candidates = entry.unwrap_or(&every_label).iter();
            let mut ranked: Vec<_> =
                candidates.map(|&label| (usize::from(label), scores[usize::from(label)])).collect();
            let best = ranked.iter().map(|candidate| candidate.1).fold(f32::MIN, f32::max);
            let total: f32 = ranked.iter().map(|candidate| (candidate.1 - best).exp()).sum();
            let order = |a: &(usize, f32), b: &(usize, f32)| b.1.total_cmp(&a.1).then(a.0.cmp(&b.0));
            if most < ranked.len() {
                ranked.select_nth_unstable_by(most, order);
                ranked.truncate(most);
            }
            ranked.sort_by(order);
            ranked
                .iter()
                .map(|&(label, score)| (&*self.labels[label], (score - best).exp() / total))
                .collect()
        };
        sentence.iter().enumerate().map(tag_word).collect()
    }
}
