//! The fourth level, which is not the paper's: a log-linear choice among a bunsetsu's possible heads.

mod features;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::phrase::{Example, Phrase};
use crate::cluster::Table;
use features::Features;

const WEIGHTS: usize = 1 << 19;
/// A stored weight counts in these.
const UNIT: f32 = 1.0 / 32.0;
const EPOCHS: usize = 3;
const RATE: f32 = 0.08;
/// Added to AdaGrad's sum of squares, so that a feature seen once moves little.
const CAUTION: f32 = 1.0;

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Backoff {
    /// By hashed feature; none if untrained.
    weights: Vec<i8>,
    /// Each word's Brown cluster. The weights mean nothing with another table, so it is kept with them.
    brown: BTreeMap<String, u32>,
    bits: Vec<String>,
}

impl Backoff {
    pub fn train(examples: &[Example], table: &Table) -> Self {
        let mut backoff = Self::default();
        for (cluster, number) in table.clusters().iter().zip(0..) {
            backoff.bits.push(cluster.bits.clone());
            backoff.brown.extend(cluster.words.iter().map(|(word, _)| (word.clone(), number)));
        }
        let mut sentences: Vec<_> =
            examples.iter().map(|example| (example, backoff.features(&example.phrases))).collect();
        let (mut weights, mut squares) = (vec![0.0_f32; WEIGHTS], vec![CAUTION; WEIGHTS]);
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..EPOCHS {
            random.shuffle(&mut sentences);
            for (example, features) in &sentences {
                for (dependent, head) in example.arcs().filter(|(dependent, head)| dependent < head) {
                    let candidates: Vec<_> =
                        features.of(dependent).map(|all| all.map(|hash| hash as usize % WEIGHTS)).collect();
                    let scores = candidates.iter().map(|slots| slots.iter().map(|&slot| weights[slot]).sum());
                    let choices = log_softmax(scores.collect()).into_iter().zip(&candidates);
                    for (candidate, (log_probability, slots)) in (dependent + 1..).zip(choices) {
                        let gradient = f32::from(candidate == head) - libm::expf(log_probability);
                        for &slot in slots {
                            squares[slot] += gradient * gradient;
                            weights[slot] += RATE * gradient / squares[slot].sqrt();
                        }
                    }
                }
            }
        }
        Self { weights: weights.iter().map(|weight| (weight / UNIT).round() as i8).collect(), ..backoff }
    }

    /// The bit string of the content word's Brown cluster.
    pub fn bits(&self, phrase: &Phrase) -> Option<&str> {
        let cluster = self.brown.get(&phrase.clues.form.to_lowercase())?;
        self.bits.get(*cluster as usize).map(String::as_str)
    }

    /// For each bunsetsu, the log probability of each later one as its head.
    pub fn log_probabilities(&self, phrases: &[Phrase]) -> Vec<Vec<f32>> {
        let features = self.features(phrases);
        let weight = |hash: u32| {
            self.weights.get(hash as usize % WEIGHTS).map_or(0.0, |&weight| f32::from(weight) * UNIT)
        };
        let scores =
            |dependent| features.of(dependent).map(|all| all.into_iter().map(weight).sum()).collect();
        (0..phrases.len()).map(|dependent| log_softmax(scores(dependent))).collect()
    }

    fn features<'a>(&'a self, phrases: &'a [Phrase]) -> Features<'a> {
        Features::new(phrases, phrases.iter().map(|phrase| self.bits(phrase)).collect())
    }
}

fn log_softmax(mut scores: Vec<f32>) -> Vec<f32> {
    let most = scores.iter().copied().fold(f32::NEG_INFINITY, f32::max);
    let total = most + libm::logf(scores.iter().map(|score| libm::expf(score - most)).sum());
    scores.iter_mut().for_each(|score| *score -= total);
    scores
}
