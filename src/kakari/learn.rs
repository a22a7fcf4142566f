//! Learning without clustering afresh (section 4).

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::analysis::Sample;
use super::dictionary::{Dictionary, Triple};
use super::phrase::Dependency;

/// The threshold T of the change-rate filter: the highest within one development sentence of the best.
pub const FILTER: f64 = 0.25;

/// What one correction did to the dictionary.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub new_words: Vec<String>,
    /// Whether the two clusters had no link.
    pub is_new_link: bool,
    /// The dependent's cluster before, and the words that have joined it.
    pub kakari: Sample,
    pub joined: Sample,
    pub uke: Sample,
    /// The kakari clusters in the link's multi-cluster.
    pub multi_cluster: usize,
}

impl Dictionary {
    /// Learns a reader's correction, which from now on outweighs the corpus.
    pub fn correct(&mut self, dependency: &Dependency) -> Change {
        self.teach_by(dependency, |dictionary, triple| dictionary.restructure(&[triple], FILTER))
    }

    /// `place` brings the clusters and links up to date with the triple.
    pub(super) fn teach_by(
        &mut self,
        dependency: &Dependency,
        place: impl FnOnce(&mut Self, Triple),
    ) -> Change {
        let known = self.words.items.len();
        let triple = self.count(dependency);
        self.taught.insert(triple);
        let cluster = self.kakari.of(triple.kakari);
        let is_new_link = self.links.weight(cluster, self.link(triple)) == 0;
        let before: BTreeSet<_> = self.kakari.members(cluster).iter().copied().collect();
        let kakari = self.sample(&self.kakari, cluster);
        place(self, triple);
        let after = self.kakari.members(self.kakari.of(triple.kakari));
        let joined: Vec<_> = after.iter().copied().filter(|word| !before.contains(word)).collect();
        Change {
            new_words: self.words.items[known..].iter().map(|word| word.lemma.clone()).collect(),
            is_new_link,
            kakari,
            joined: self.sample_of(&joined),
            uke: self.sample(&self.uke, self.uke.of(triple.uke)),
            multi_cluster: self.hierarchy.sharing(self.multi_cluster(triple)).count(),
        }
    }

    /// This also enters each cluster in the link's multi-cluster, or starts one (section 4.2).
    pub(super) fn add_links(&mut self, triples: &[Triple]) {
        for &triple in triples {
            let cluster = self.kakari.of(triple.kakari);
            self.links.add(cluster, self.link(triple), 1);
            self.hierarchy.add(cluster, self.multi_cluster(triple), 1);
        }
    }

    /// Figure 8. Only the distances from a cluster that gains a link can change.
    pub(super) fn restructure(&mut self, triples: &[Triple], filter: f64) {
        let touched: BTreeSet<_> = triples.iter().map(|triple| self.kakari.of(triple.kakari)).collect();
        let old: Vec<_> = touched.iter().map(|&cluster| self.links.distances(cluster)).collect();
        self.add_links(triples);
        let mut pairs = Vec::new();
        for (cluster, old) in touched.into_iter().zip(old) {
            let distances = self.links.distances(cluster).into_iter();
            let passes = |&(other, new): &(usize, f64)| {
                new <= self.threshold && change_rate(old.get(&other).copied().unwrap_or(1.0), new) > filter
            };
            pairs.extend(distances.filter(passes).map(|(other, _)| (cluster, other)));
        }
        if pairs.is_empty() {
            return;
        }
        let largest = self.kakari.clusters().map(|cluster| self.kakari.size(cluster)).fold(2, usize::max);
        let groups = single_linkage(&pairs).into_iter();
        let merges: Vec<_> = groups.flat_map(|group| self.around_cores(group, largest)).collect();
        for (core, cluster) in merges {
            self.kakari.merge(core, cluster);
            self.links.merge(core, cluster);
            self.hierarchy.merge(core, cluster);
        }
    }

    /// Section 4.1.3. A temporary cluster gets a core for every `largest` words. Returns each other cluster
    /// after its nearest core.
    pub(super) fn around_cores(&self, mut group: Vec<usize>, largest: usize) -> Vec<(usize, usize)> {
        group.sort_by_key(|&cluster| (Reverse(self.kakari.size(cluster)), cluster));
        let words: usize = group.iter().map(|&cluster| self.kakari.size(cluster)).sum();
        let (cores, others) = group.split_at(words.div_ceil(largest).min(group.len()));
        let distances: Vec<_> = cores.iter().map(|&core| (core, self.links.distances(core))).collect();
        let nearest = |&cluster: &usize| {
            let sharing =
                distances.iter().filter_map(|(core, distances)| Some((*core, distances.get(&cluster)?)));
            Some((sharing.min_by(|a, b| a.1.total_cmp(b.1))?.0, cluster))
        };
        others.iter().filter_map(nearest).collect()
    }
}

/// Equation 10, but with a sign, as the paper wants only the pairs that came closer.
pub(super) fn change_rate(old: f64, new: f64) -> f64 {
    if old > 0.0 { (old - new) / old } else { 0.0 }
}

/// Single linkage cut at a threshold: the connected components of the pairs within it.
fn single_linkage(pairs: &[(usize, usize)]) -> Vec<Vec<usize>> {
    let mut neighbours = BTreeMap::<usize, Vec<usize>>::new();
    for &(a, b) in pairs {
        neighbours.entry(a).or_default().push(b);
        neighbours.entry(b).or_default().push(a);
    }
    let mut groups = Vec::new();
    while let Some((first, mut open)) = neighbours.pop_first() {
        let mut group = vec![first];
        while let Some(cluster) = open.pop() {
            if let Some(more) = neighbours.remove(&cluster) {
                group.push(cluster);
                open.extend(more);
            }
        }
        groups.push(group);
    }
    groups
}
