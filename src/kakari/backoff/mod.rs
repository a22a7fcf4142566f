//! The fourth level, which is not the paper's: a log-linear choice among a bunsetsu's possible heads.

mod features;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::phrase::Phrase;
use crate::model::network::math;
use crate::tree::ArcScores;
use features::Features;

pub const WEIGHTS: usize = 1 << 19;
/// A stored weight counts in these.
pub const UNIT: f32 = 1.0 / 32.0;

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Backoff {
    /// By hashed feature; none if untrained.
    pub(super) weights: Vec<i8>,
    /// Each word's Brown cluster. The weights mean nothing with another table, so it is kept with them.
    pub(super) brown: BTreeMap<String, u32>,
    pub(super) bits: Vec<String>,
}

impl Backoff {
    /// The bit string of the content word's Brown cluster.
    pub fn bits(&self, phrase: &Phrase) -> Option<&str> {
        let cluster = self.brown.get(&phrase.clues.form.to_lowercase())?;
        self.bits.get(*cluster as usize).map(String::as_str)
    }

    /// For each bunsetsu, the log probability of each later one as its head.
    pub fn log_probabilities(&self, phrases: &[Phrase]) -> ArcScores {
        let features = self.features(phrases);
        let weight = |hash: u32| {
            self.weights.get(hash as usize % WEIGHTS).map_or(0.0, |&weight| f32::from(weight) * UNIT)
        };
        let scores =
            |dependent| features.of(dependent).map(|all| all.into_iter().map(weight).sum()).collect();
        let mut arcs = ArcScores::filled(phrases.len(), f32::NEG_INFINITY);
        for dependent in 0..phrases.len() {
            arcs.heads_of_mut(dependent)[dependent + 1..].copy_from_slice(&log_softmax(scores(dependent)));
        }
        arcs
    }

    pub(super) fn features<'a>(&'a self, phrases: &'a [Phrase]) -> Features<'a> {
        Features::new(phrases, phrases.iter().map(|phrase| self.bits(phrase)).collect())
    }
}

/// With an exact `exp`, summed in order: the network's faster sum would change the weights and the results.
pub fn log_softmax(mut scores: Vec<f32>) -> Vec<f32> {
    math::log_softmax_with(&mut scores, |scores, most| {
        scores.iter().map(|score| libm::expf(score - most)).sum()
    });
    scores
}
