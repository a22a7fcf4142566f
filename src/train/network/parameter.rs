//! Weights with their gradients, and AdamW.

use std::ops::Range;

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::matmul::Factor;
use super::view::View;
use crate::model::network::math::{self, vectorized};

#[derive(Serialize, Deserialize)]
pub struct Parameter {
    pub columns: usize,
    pub values: Vec<f32>,
    pub gradient: Vec<f32>,
    momentum: Vec<f32>,
    variance: Vec<f32>,
}

/// The settings of one AdamW update.
#[derive(Clone, Copy)]
pub struct Update {
    pub rate: f32,
    pub decay: f32,
    /// Multiplies the gradient, to clip it.
    pub scale: f32,
}

impl Parameter {
    /// Uniform within `bound` of zero.
    pub fn new(rows: usize, columns: usize, bound: f32, random: &mut Rng) -> Self {
        Self::of((0..rows * columns).map(|_| (2.0 * random.f32() - 1.0) * bound).collect(), columns)
    }

    pub fn of(values: Vec<f32>, columns: usize) -> Self {
        let zeros = || vec![0.0; values.len()];
        Self { columns, gradient: zeros(), momentum: zeros(), variance: zeros(), values }
    }

    pub fn view(&self) -> View<'_> {
        View::new(&self.values, self.columns)
    }

    pub fn row(&self, row: usize) -> Range<usize> {
        row * self.columns..(row + 1) * self.columns
    }

    pub fn squared_gradient(&self) -> f32 {
        math::fold(&self.gradient, 0.0, |g| g * g, |a, b| a + b)
    }

    /// Updates a part and clears its gradient. Warm-up stands in for Adam's bias correction.
    pub fn update(&mut self, part: Range<usize>, update: Update) {
        let (values, gradient) = (&mut self.values[part.clone()], &mut self.gradient[part.clone()]);
        let (momentum, variance) = (&mut self.momentum[part.clone()], &mut self.variance[part]);
        vectorized(
            #[inline(always)]
            || {
                for (((value, gradient), momentum), variance) in
                    values.iter_mut().zip(gradient).zip(momentum).zip(variance)
                {
                    // The offsets keep idle weights clear of denormal numbers, which are slow.
                    let g = std::mem::take(gradient) * update.scale + 1e-15;
                    *momentum += 0.1 * (g - *momentum);
                    *variance += 0.02 * (g * g - *variance);
                    *value -= update.rate * (*momentum / (variance.sqrt() + 1e-8) + update.decay * *value);
                }
            },
        );
    }

    /// Takes over one weight of `old`, with what the optimiser knows of it.
    pub fn adopt(&mut self, index: usize, old: &Self, old_index: usize) {
        self.values[index] = old.values[old_index];
        self.momentum[index] = old.momentum[old_index];
        self.variance[index] = old.variance[old_index];
    }
}

#[derive(Serialize, Deserialize)]
pub struct Linear {
    /// A row for each input.
    pub weights: Parameter,
    pub biases: Parameter,
}

impl Linear {
    pub fn new(inputs: usize, outputs: usize, random: &mut Rng) -> Self {
        Self {
            weights: Parameter::new(inputs, outputs, (inputs as f32).powf(-0.5), random),
            biases: Parameter::new(1, outputs, 0.0, random),
        }
    }

    pub fn inputs(&self) -> usize {
        self.weights.view().rows
    }

    pub fn forward(&self, inputs: &[f32]) -> Vec<f32> {
        let inputs = View::new(inputs, self.inputs());
        let mut outputs = self.biases.values.repeat(inputs.rows);
        Factor::new(self.weights.view()).add_product(inputs, &mut outputs, self.weights.columns);
        outputs
    }

    /// Adds to the gradients, and returns that of the inputs.
    pub fn backward(&mut self, inputs: &[f32], gradient: &[f32]) -> Vec<f32> {
        let (width, outputs) = (self.inputs(), self.weights.columns);
        gradient.chunks(outputs).for_each(|row| math::add_scaled(&mut self.biases.gradient, 1.0, row));
        let gradient = View::new(gradient, outputs);
        Factor::new(gradient).add_product(
            View::new(inputs, width).transposed(),
            &mut self.weights.gradient,
            outputs,
        );
        let mut below = vec![0.0; inputs.len()];
        Factor::new(self.weights.view().transposed()).add_product(gradient, &mut below, width);
        below
    }
}

/// A dropout mask, which applies alike to values and to their gradients.
pub struct Dropout(Vec<f32>);

impl Dropout {
    pub fn new(size: usize, rate: f32, random: &mut Rng) -> Self {
        let mut bytes = vec![0; size];
        random.fill(&mut bytes);
        let (threshold, kept) = ((rate * 256.0) as u8, 1.0 / (1.0 - rate));
        Self(bytes.into_iter().map(|byte| if byte < threshold { 0.0 } else { kept }).collect())
    }

    pub fn apply(&self, mut values: Vec<f32>) -> Vec<f32> {
        values.iter_mut().zip(&self.0).for_each(|(value, factor)| *value *= factor);
        values
    }
}
