//! The cross-entropy of an output against its target, and how each output fared.

use rustc_hash::FxHashMap;

use crate::model::network::math;
use crate::train::hyperparameters::LossWeights;
use crate::train::output::Output;
use crate::train::target::Target;

const TEMPERATURES: [f32; 9] = [1.0, 1.1, 1.2, 1.3, 1.4, 1.55, 1.7, 1.85, 2.0];

/// Judges scores, and turns them into gradients.
pub struct Judge<'a> {
    pub weights: &'a LossWeights,
    /// Absent when training, which needs no figures.
    pub tallies: Option<Tallies>,
}

#[derive(Default)]
pub struct Tallies(FxHashMap<Output, Tally>);

/// How one output fared.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub count: usize,
    /// How often the target's likeliest label scored best.
    pub right: usize,
    /// The loss under each of [`TEMPERATURES`].
    losses: [f32; TEMPERATURES.len()],
}

impl Judge<'_> {
    /// Replaces the scores by the gradient of their loss, which is zero without a target.
    #[inline(always)]
    pub fn judge(&mut self, output: Output, scores: &mut [f32], target: Option<&Target<usize>>) {
        let Some(target) = target else { return scores.fill(0.0) };
        math::log_softmax(scores);
        if let Some(Tallies(tallies)) = &mut self.tallies {
            tallies.entry(output).or_default().add(scores, target);
        }
        let weight = self.weights.of(output);
        for score in scores.iter_mut() {
            *score = weight * math::exp(*score);
        }
        for (&label, probability) in target.shares() {
            scores[label] -= weight * probability;
        }
    }
}

impl Tallies {
    pub fn of(&self, output: Output) -> Tally {
        self.0.get(&output).copied().unwrap_or_default()
    }
}

impl Tally {
    fn add(&mut self, scores: &[f32], target: &Target<usize>) {
        let is_best = |&label: &usize| scores.iter().all(|&score| score <= scores[label]);
        self.count += 1;
        self.right += usize::from(target.likeliest().is_some_and(is_best));
        let expected: f32 = target.shares().map(|(&label, probability)| probability * scores[label]).sum();
        for (loss, temperature) in self.losses.iter_mut().zip(TEMPERATURES) {
            let total = math::fold(scores, 0.0, |score| math::exp(score / temperature), |a, b| a + b);
            *loss += total.ln() - expected / temperature;
        }
    }

    /// The temperature that calibrates this output best.
    pub fn temperature(&self) -> f32 {
        self.losses.iter().zip(TEMPERATURES).min_by(|a, b| a.0.total_cmp(b.0)).map_or(1.0, |best| best.1)
    }
}
