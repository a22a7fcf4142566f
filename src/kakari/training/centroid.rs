//! Centroid clustering (section 2.1.2), without a matrix of distances.
//!
//! The squared distance between two centroids is the mean squared distance between their words, less the
//! spread of each cluster. Nearly all pairs of words are at distance 1, so only the others are summed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::kakari::graph::Graph;
use crate::kakari::partition::Partition;

/// For each word, the sum of 1 − D² to the words of one cluster.
type Affinities = FxHashMap<usize, f64>;

/// A cluster's nearest neighbour, as of a number of merges. Among equals the latest comes first, so that
/// a cluster takes in all the words like it before any of them looks for a neighbour again.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// The bits of a float that is not negative are in its order.
    squared_distance: Reverse<u64>,
    time: usize,
    pair: Reverse<(usize, usize)>,
}

struct Clustering<'a> {
    graph: &'a Graph,
    partition: &'a mut Partition,
    /// Of the clusters of several words only.
    affinities: FxHashMap<usize, Affinities>,
    /// The mean squared distance of a cluster's words from its centroid.
    spreads: Vec<f64>,
    /// When each cluster last changed.
    changed: Vec<usize>,
    time: usize,
}

/// Merges the words of `graph`, nearest first, until no two clusters that share a link are within `threshold`.
///
/// Returns the distance distortion (equations 5 and 6): the sum of the distances of the merges.
pub fn cluster(graph: &Graph, partition: &mut Partition, words: usize, threshold: f64) -> f64 {
    let (spreads, changed) = (vec![0.0; words], vec![0; words]);
    let mut state =
        Clustering { graph, partition, affinities: Default::default(), spreads, changed, time: 0 };
    let mut agenda: BinaryHeap<_> = (0..words).filter_map(|word| state.nearest(word, threshold)).collect();
    let mut distortion = 0.0;
    while let Some(Candidate { squared_distance, time, pair: Reverse((a, b)) }) = agenda.pop() {
        if state.changed[a] > time {
            continue;
        }
        let mut survivor = a;
        if state.changed[b] <= time {
            let squared_distance = f64::from_bits(squared_distance.0);
            distortion += squared_distance.sqrt();
            survivor = state.merge(a, b, squared_distance);
        }
        agenda.extend(state.nearest(survivor, threshold));
    }
    distortion
}

impl Clustering<'_> {
    fn of_word(&self, word: usize) -> Affinities {
        let mut affinities = self.graph.distances(word);
        affinities.values_mut().for_each(|distance| *distance = 1.0 - *distance * *distance);
        affinities
    }

    fn nearest(&self, cluster: usize, threshold: f64) -> Option<Candidate> {
        let mut sums = Affinities::default();
        let mut add = |(&word, affinity): (&usize, &f64)| {
            *sums.entry(self.partition.of(word)).or_default() += affinity;
        };
        match self.affinities.get(&cluster) {
            Some(affinities) => affinities.iter().for_each(&mut add),
            None => self.of_word(cluster).iter().for_each(&mut add),
        }
        sums.remove(&cluster);
        let squared = |(other, sum): (usize, f64)| {
            let pairs = self.partition.size(cluster) as f64 * self.partition.size(other) as f64;
            let squared = 1.0 - sum / pairs - self.spreads[cluster] - self.spreads[other];
            (if squared > 0.0 { squared.to_bits() } else { 0 }, other)
        };
        let (bits, other) = sums.into_iter().map(squared).min()?;
        let candidate =
            Candidate { squared_distance: Reverse(bits), time: self.time, pair: Reverse((cluster, other)) };
        // Rounding must not decide for a pair that is exactly at the threshold.
        (f64::from_bits(bits) <= threshold * threshold + 1e-12).then_some(candidate)
    }

    fn merge(&mut self, a: usize, b: usize, squared_distance: f64) -> usize {
        let (into, from) = if self.partition.size(a) < self.partition.size(b) { (b, a) } else { (a, b) };
        let [mut sums, added] = [into, from]
            .map(|cluster| self.affinities.remove(&cluster).unwrap_or_else(|| self.of_word(cluster)));
        added.into_iter().for_each(|(word, affinity)| *sums.entry(word).or_default() += affinity);
        self.affinities.insert(into, sums);
        let [m, n] = [into, from].map(|cluster| self.partition.size(cluster) as f64);
        let (p, q) = (m / (m + n), n / (m + n));
        self.spreads[into] = p * self.spreads[into] + q * self.spreads[from] + p * q * squared_distance;
        self.partition.merge(into, from);
        self.time += 1;
        (self.changed[into], self.changed[from]) = (self.time, self.time);
        into
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kakari::graph::Link;

    #[test]
    fn it_agrees_with_the_centroid_method_on_a_full_matrix() {
        const WORDS: usize = 30;
        for seed in 0..40 {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut graph = Graph::default();
            for word in 0..WORDS {
                // A link of its own keeps each word from ties.
                for partner in [random.usize(..6), random.usize(..6), random.usize(..6), 6 + word] {
                    graph.add(word, Link { function: 0, partner }, random.u64(1..100_000));
                }
            }
            let distance = |a: usize, b: usize| graph.distances(a).get(&b).copied().unwrap_or(1.0);
            let mut matrix: Vec<_> =
                (0..WORDS).flat_map(|a| (a + 1..WORDS).map(move |b| distance(a, b))).collect();
            let dendrogram = kodama::linkage(&mut matrix, WORDS, kodama::Method::Centroid);
            let merges = dendrogram.steps().iter().map(|step| step.dissimilarity);
            let merges: Vec<_> = merges.take_while(|&distance| distance <= 0.35).collect();

            let mut partition = Partition::singletons(WORDS);
            let distortion = cluster(&graph, &mut partition, WORDS, 0.35);
            assert!(merges.len() > 5);
            assert_eq!(partition.clusters().count(), WORDS - merges.len());
            assert!((distortion - merges.iter().sum::<f64>()).abs() < 1e-6, "seed {seed}");
        }
    }
}
