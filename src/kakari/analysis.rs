//! Analysing a sentence (section 3), with the reason for each arc.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::chart::{Chart, Score};
use super::dictionary::Dictionary;
use super::evidence::{Evidence, Level, Support};
use super::partition::Partition;
use super::phrase::Phrase;
use crate::tree::{self, ArcMatrix, ArcScores};

/// In nats: more than any evidence, so that a corrected sentence keeps its corrections.
const PIN_BONUS: f64 = 1e6;
const WORDS_SHOWN: usize = 5;

/// A sentence with the evidence for all its possible arcs.
pub struct Lookup<'a> {
    dictionary: &'a Dictionary,
    phrases: &'a [Phrase],
    evidence: ArcMatrix<Evidence>,
    pub(super) log_probabilities: ArcScores,
    pins: Vec<(usize, usize)>,
}

/// Why an arc is allowed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Reason {
    Word {
        count: u64,
    },
    Cluster {
        kakari: Sample,
        uke: Sample,
        count: u64,
    },
    Hierarchy {
        neighbour: Sample,
        uke: Sample,
        closeness: f64,
    },
    /// With the Brown clusters of the dependent and the head.
    Backoff {
        brown: [Option<String>; 2],
    },
}

/// The commonest words of a cluster, and how many it has.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    pub words: Vec<String>,
    pub size: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Arc {
    pub head: usize,
    pub reason: Reason,
    /// The level at which a correction speaks for it.
    pub taught: Option<Level>,
    /// That the back-off alone gives this head.
    pub probability: f32,
}

impl Dictionary {
    pub fn look_up<'a>(&'a self, phrases: &'a [Phrase]) -> Lookup<'a> {
        let (evidence, log_probabilities) = (self.evidence(phrases), self.backoff.log_probabilities(phrases));
        Lookup { dictionary: self, phrases, evidence, log_probabilities, pins: Vec::new() }
    }

    pub(super) fn sample(&self, side: &Partition, cluster: usize) -> Sample {
        self.sample_of(side.members(cluster))
    }

    pub(super) fn sample_of(&self, members: &[usize]) -> Sample {
        let mut words = members.to_vec();
        words.sort_by_key(|&word| (Reverse(self.frequencies[word]), word));
        let words = words.iter().take(WORDS_SHOWN).map(|&word| self.words.items[word].lemma.clone());
        Sample { words: words.collect(), size: members.len() }
    }
}

impl Lookup<'_> {
    /// Prefers these arcs to all others, and of two that conflict, the later.
    pub fn pinned(self, pins: Vec<(usize, usize)>) -> Self {
        Self { pins, ..self }
    }

    /// All the analyses that a level allows.
    pub fn chart(&self, level: Level) -> Chart {
        Chart::new(self.phrases.len(), |dependent, head| {
            let evidence = &self.evidence[tree::Arc { dependent, head }];
            let prior = match level {
                Level::Backoff => self.log_probabilities[tree::Arc { dependent, head }].into(),
                _ => -libm::log((head - dependent) as f64),
            };
            let pin = self.pins.iter().rposition(|&pin| pin == (dependent, head));
            let pin = pin.map_or(0.0, |order| PIN_BONUS * (order + 1) as f64);
            (evidence.level() <= level).then(|| score(prior + evidence.bonus() + pin))
        })
    }

    /// The lowest level that allows the arc. `head` must come after `dependent`.
    pub fn level(&self, dependent: usize, head: usize) -> Level {
        self.evidence[tree::Arc { dependent, head }].level()
    }

    /// The arcs of one of the chart's trees: one for each bunsetsu but the last.
    pub fn explain(&self, heads: &[Option<usize>]) -> Vec<Arc> {
        let dictionary = self.dictionary;
        let (kakari_side, uke_side) = (&dictionary.kakari, &dictionary.uke);
        let arc = |(dependent, &head): (usize, &usize)| {
            let Evidence { support, taught } = self.evidence[tree::Arc { dependent, head }];
            let reason = match support {
                Support::Word { count } => Reason::Word { count },
                Support::Cluster { kakari, uke, count } => Reason::Cluster {
                    kakari: dictionary.sample(kakari_side, kakari),
                    uke: dictionary.sample(uke_side, uke),
                    count,
                },
                Support::Hierarchy { neighbour, uke, closeness } => Reason::Hierarchy {
                    neighbour: dictionary.sample(kakari_side, neighbour),
                    uke: dictionary.sample(uke_side, uke),
                    closeness,
                },
                Support::Backoff => Reason::Backoff {
                    brown: [dependent, head]
                        .map(|index| dictionary.backoff.bits(&self.phrases[index]).map(String::from)),
                },
            };
            let probability = libm::expf(self.log_probabilities[tree::Arc { dependent, head }]);
            Arc { head, reason, taught, probability }
        };
        heads.iter().flatten().enumerate().map(arc).collect()
    }
}

pub(super) fn score(nats: f64) -> Score {
    (nats * 1000.0).round() as Score
}

impl Reason {
    pub fn level(&self) -> Level {
        match self {
            Self::Word { .. } => Level::Word,
            Self::Cluster { .. } => Level::Cluster,
            Self::Hierarchy { .. } => Level::Hierarchy,
            Self::Backoff { .. } => Level::Backoff,
        }
    }
}
