//! What allows an arc, and how much that counts in the ranking.

use serde::{Deserialize, Serialize};

use super::dictionary::{Dictionary, Triple};
use super::graph::Link;
use super::phrase::Phrase;
use crate::tree::{Arc, ArcMatrix};

/// Each level allows all that the one before it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// The very triple was seen
    Word,
    /// The two words' clusters are linked, and the head's takes these function words
    Cluster,
    /// A cluster close to the dependent's has the link
    Hierarchy,
    /// Any arc, weighed by parts of speech and Brown clusters
    Backoff,
}

impl Level {
    pub const ALL: [Self; 4] = [Self::Word, Self::Cluster, Self::Hierarchy, Self::Backoff];
}

/// In nats. The development set hardly tells these from others of their size. The hierarchy's is multiplied by the closeness.
const WORD_BONUS: f64 = 1.0;
const CLUSTER_BONUS: f64 = 0.5;
const HIERARCHY_BONUS: f64 = 1.0;
/// A reader's word outweighs the corpus.
const TAUGHT_WORD_BONUS: f64 = 10.0;
const TAUGHT_CLUSTER_BONUS: f64 = 4.0;

/// The lowest level that allows an arc.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Support {
    Word { count: u64 },
    Cluster { kakari: usize, uke: usize, count: u64 },
    Hierarchy { neighbour: usize, uke: usize, closeness: f64 },
    Backoff,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Evidence {
    pub support: Support,
    /// The level at which a correction speaks for the arc: word or cluster.
    pub taught: Option<Level>,
}

impl Evidence {
    pub fn level(&self) -> Level {
        match self.support {
            Support::Word { .. } => Level::Word,
            Support::Cluster { .. } => Level::Cluster,
            Support::Hierarchy { .. } => Level::Hierarchy,
            Support::Backoff => Level::Backoff,
        }
    }

    pub fn bonus(&self) -> f64 {
        let seen = match self.support {
            Support::Word { .. } => WORD_BONUS,
            Support::Cluster { .. } => CLUSTER_BONUS,
            Support::Hierarchy { closeness, .. } => HIERARCHY_BONUS * closeness,
            Support::Backoff => 0.0,
        };
        seen + self
            .taught
            .map_or(0.0, |level| if level == Level::Word { TAUGHT_WORD_BONUS } else { TAUGHT_CLUSTER_BONUS })
    }
}

impl Dictionary {
    /// The evidence for each arc. Only an arc to a later bunsetsu can have any.
    pub(super) fn evidence(&self, phrases: &[Phrase]) -> ArcMatrix<Evidence> {
        let words: Vec<_> = phrases.iter().map(|phrase| self.words.get(&phrase.word)).collect();
        let functions: Vec<_> = phrases.iter().map(|phrase| self.functions.get(&phrase.function)).collect();
        ArcMatrix::from_fn(phrases.len(), |Arc { dependent, head }| {
            match (words[dependent], functions[dependent], words[head]) {
                (Some(kakari), Some(function), Some(uke)) if dependent < head => {
                    let triple = Triple { kakari, function, uke };
                    Evidence { support: self.support(triple), taught: self.taught(triple) }
                }
                _ => Evidence { support: Support::Backoff, taught: None },
            }
        })
    }

    fn support(&self, triple: Triple) -> Support {
        if let Some(&count) = self.triples.get(&triple) {
            return Support::Word { count: count.into() };
        }
        let (kakari, link @ Link { partner: uke, .. }) = (self.kakari.of(triple.kakari), self.link(triple));
        let (count, multi_cluster) = (self.links.weight(kakari, link), self.multi_cluster(triple));
        if count > 0 && self.hierarchy.sharing(multi_cluster).next().is_some() {
            return Support::Cluster { kakari, uke, count };
        }
        let neighbours = self
            .hierarchy
            .sharing(multi_cluster)
            .map(|other| (other, self.hierarchy.closeness(kakari, other)));
        let closest = neighbours.filter(|(_, closeness)| *closeness > 0.0).max_by(|a, b| a.1.total_cmp(&b.1));
        closest.map_or(Support::Backoff, |(neighbour, closeness)| Support::Hierarchy {
            neighbour,
            uke,
            closeness,
        })
    }

    fn taught(&self, triple: Triple) -> Option<Level> {
        if self.taught.contains(&triple) {
            return Some(Level::Word);
        }
        let alike = self.taught.range(Triple { uke: 0, kakari: 0, ..triple }..);
        let clusters = |triple: &Triple| (self.kakari.of(triple.kakari), self.uke.of(triple.uke));
        let mut alike = alike.take_while(|other| other.function == triple.function);
        alike.any(|other| clusters(other) == clusters(&triple)).then_some(Level::Cluster)
    }
}
