//! Online training under an L2 penalty. The penalties share one sweep, each in a vector lane.

use std::array::from_fn;

use super::Events;
use crate::model::maxent::Supertagger;

/// Each `λ` in the objective: the negative log likelihood of the whole set plus `λ |w|² / 2`.
pub const PENALTIES: [f32; 4] = [0.1, 0.4, 1.5, 5.0];

const EPOCHS: usize = 5;
const RATE: f32 = 0.8;
/// The penalty touches every weight, so it is applied this many times an epoch and not at each word.
const SHRINKS: usize = 32;
/// A label's weights are left alone when its probability is this close to right.
const NEGLIGIBLE: f32 = 2e-3;

/// A model for each of [`PENALTIES`].
pub fn penalised(events: &Events) -> [Supertagger; PENALTIES.len()] {
    let weights = descend(events, EPOCHS);
    from_fn(|lane| events.supertagger(|index| weights[index][lane]))
}

pub(super) fn descend(events: &Events, epochs: usize) -> Vec<[f32; PENALTIES.len()]> {
    let mut weights = vec![PENALTIES.map(|_| 0.0); events.weights()];
    let mut squares = vec![PENALTIES.map(|_| 1.0f32); events.weights()];
    let (mut errors, mut matters) = (Vec::new(), Vec::new());
    let mut order: Vec<_> = (0..events.len() as u32).collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut done = 0;
    for _ in 0..epochs {
        random.shuffle(&mut order);
        for stretch in order.chunks(events.len().div_ceil(SHRINKS).max(1)) {
            let rate = RATE * (1.0 - done as f32 / (epochs * events.len()) as f32);
            for &event in stretch {
                events.errors(event as usize, &weights, &mut errors);
                matters.clear();
                matters.extend(errors.iter().map(|lanes| lanes.iter().any(|error| error.abs() > NEGLIGIBLE)));
                if !matters.contains(&true) {
                    continue;
                }
                events.for_each_link(event as usize, |index, candidate| {
                    if matters[candidate] {
                        let (error, weight, square) = (errors[candidate], weights[index], squares[index]);
                        let square = from_fn(|lane| square[lane] + error[lane] * error[lane]);
                        squares[index] = square;
                        weights[index] =
                            from_fn(|lane| weight[lane] - rate * error[lane] / square[lane].sqrt());
                    }
                });
            }
            done += stretch.len();
            let step = rate * stretch.len() as f32 / events.len() as f32;
            for (weight, square) in weights.iter_mut().zip(&squares) {
                *weight = from_fn(|lane| weight[lane] / (1.0 + step * PENALTIES[lane] / square[lane].sqrt()));
            }
        }
    }
    weights
}
