//! Table 2: the size and purity of a dictionary, and how well it analyses.

use std::collections::BTreeSet;

use super::example::Example;
use crate::kakari::analysis::{Lookup, score};
use crate::kakari::chart::Chart;
use crate::kakari::dictionary::Dictionary;
use crate::kakari::evidence::Level;
use crate::kakari::partition::Partition;
use crate::kakari::results::{Accuracy, Row, Size};
use crate::tree::{self, Arc};

/// How one sentence fared.
#[derive(Clone, Copy)]
pub struct Outcome {
    analyses: f64,
    has_right: bool,
    arcs: usize,
    allowed: usize,
    right: usize,
}

impl Dictionary {
    pub fn table(&self, test: &[Example]) -> [Row; 4] {
        let outcomes: Vec<_> =
            test.iter().map(|example| (self.outcomes(example), self.knows(example))).collect();
        Level::ALL.map(|level| Row {
            size: self.size_at(level),
            all: outcomes.iter().map(|(outcomes, _)| outcomes[level as usize]).collect(),
            known: outcomes
                .iter()
                .filter(|pair| pair.1)
                .map(|(outcomes, _)| outcomes[level as usize])
                .collect(),
        })
    }

    pub fn size_at(&self, level: Level) -> Size {
        let words = self.words.items.len();
        let singletons = Partition::singletons(words);
        let (kakari, uke) =
            if level == Level::Word { (&singletons, &singletons) } else { (&self.kakari, &self.uke) };
        let (kakari_clusters, uke_clusters) = (kakari.clusters().count(), uke.clusters().count());
        let (mut links, mut cover_links) = (0, 0);
        let mut count = |from: usize, to: usize| {
            links += 1;
            cover_links += kakari.size(from) as u64 * uke.size(to) as u64;
        };
        match level {
            Level::Word | Level::Cluster => {
                let pairs = self.triples.keys().map(|triple| (kakari.of(triple.kakari), uke.of(triple.uke)));
                pairs.collect::<BTreeSet<_>>().into_iter().for_each(|(from, to)| count(from, to));
            }
            Level::Hierarchy => self.each_hierarchy_link(count),
            Level::Backoff => {
                (links, cover_links) = (kakari_clusters as u64 * uke_clusters as u64, (words as u64).pow(2))
            }
        }
        let variance = kakari.clusters().map(|cluster| self.variance(kakari.members(cluster))).sum();
        let distortion = if level == Level::Word { 0.0 } else { self.distortion[0] };
        Size { kakari_clusters, uke_clusters, links, cover_links, variance, distortion }
    }

    /// A cluster reaches the uke clusters of all that share a multi-cluster with it.
    fn each_hierarchy_link(&self, mut visit: impl FnMut(usize, usize)) {
        let mut last_visitor = vec![[usize::MAX; 2]; self.words.items.len()];
        let partners: Vec<Vec<_>> = (0..last_visitor.len())
            .map(|cluster| self.links.links(cluster).map(|link| link.partner).collect())
            .collect();
        for cluster in self.kakari.clusters() {
            let mut is_new = |other: usize, side: usize| {
                std::mem::replace(&mut last_visitor[other][side], cluster) != cluster
            };
            for neighbour in self.hierarchy.links(cluster).flat_map(|link| self.hierarchy.sharing(link)) {
                if is_new(neighbour, 0) {
                    partners[neighbour]
                        .iter()
                        .filter(|&&uke| is_new(uke, 1))
                        .for_each(|&uke| visit(cluster, uke));
                }
            }
        }
    }

    /// Equation 3. With one-hot vectors it comes to n − Σ nᵢ² / n.
    fn variance(&self, members: &[usize]) -> f64 {
        let mut counts = [0.0; 7];
        members.iter().for_each(|&word| counts[self.words.items[word].pos as usize] += 1.0);
        members.len() as f64 - counts.iter().map(|count| count * count).sum::<f64>() / members.len() as f64
    }

    /// How the sentence fares at each level.
    pub fn outcomes(&self, example: &Example) -> [Outcome; 4] {
        let lookup = self.look_up(&example.phrases);
        Level::ALL.map(|level| Outcome::new(&lookup.chart(level), example))
    }
}

impl Lookup<'_> {
    /// The back-off with no help from the dictionary, to measure that help by.
    pub fn chart_of_backoff_alone(&self) -> Chart {
        let arcs = &self.log_probabilities;
        Chart::new(arcs.words(), |dependent, head| Some(score(arcs[Arc { dependent, head }].into())))
    }
}

impl Outcome {
    pub fn new(chart: &Chart, example: &Example) -> Self {
        let best = chart.trees().next().map(|(_, heads)| heads).unwrap_or_default();
        let arcs = example.arcs().count();
        let allowed = example.arcs().filter(|&(dependent, head)| chart.allows(dependent, head)).count();
        let right =
            example.arcs().filter(|&(dependent, head)| best.get(dependent) == Some(&Some(head))).count();
        let has_right = allowed == arcs && tree::is_projective(&example.heads);
        Self { analyses: chart.count(), has_right, arcs, allowed, right }
    }
}

impl FromIterator<Outcome> for Accuracy {
    fn from_iter<I: IntoIterator<Item = Outcome>>(outcomes: I) -> Self {
        let outcomes: Vec<_> = outcomes.into_iter().collect();
        let sum = |part: fn(&Outcome) -> usize| outcomes.iter().map(part).sum::<usize>();
        let percent = |part: usize, whole: usize| 100.0 * part as f64 / whole.max(1) as f64;
        let (sentences, arcs) = (outcomes.len(), sum(|outcome| outcome.arcs));
        let mut counts: Vec<_> =
            outcomes.iter().map(|outcome| outcome.analyses).filter(|&count| count > 0.0).collect();
        counts.sort_by(f64::total_cmp);
        Self {
            sentences,
            analyzed: percent(counts.len(), sentences),
            analysis_rate: percent(sum(|outcome| outcome.has_right.into()), sentences),
            first_best_sentences: percent(sum(|outcome| (outcome.right == outcome.arcs).into()), sentences),
            first_best_arcs: percent(sum(|outcome| outcome.right), arcs),
            allowed_arcs: percent(sum(|outcome| outcome.allowed), arcs),
            mean_analyses: counts.iter().fold(0.0, |mean, count| mean + count / counts.len() as f64),
            median_analyses: counts.get(counts.len() / 2).copied().unwrap_or(0.0),
        }
    }
}
