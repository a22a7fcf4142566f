//! Learning the back-off's weights, by AdaGrad.

use super::example::Example;
use crate::cluster::Table;
use crate::kakari::backoff::{Backoff, UNIT, WEIGHTS, log_softmax};

const EPOCHS: usize = 3;
const RATE: f32 = 0.08;
/// Added to AdaGrad's sum of squares, so that a feature seen once moves little.
const CAUTION: f32 = 1.0;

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
}
