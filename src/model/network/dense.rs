//! Quantised weights.

use serde::{Deserialize, Serialize};

use super::kernel::{INPUT_STEPS, Matrix, PANEL};
use super::math::{self, vectorized};

/// An affine map with weights of at most 8 bits and a scale for each output.
#[derive(Serialize, Deserialize)]
pub struct Dense {
    pub(super) matrix: Matrix,
    pub(super) scales: Vec<f32>,
    pub(super) biases: Vec<f32>,
}

/// More inputs than this mean damage.
const WIDEST: usize = 2048;

impl Dense {
    pub fn outputs(&self) -> usize {
        self.biases.len()
    }

    /// Whether a stored map is whole and of this size.
    pub fn maps(&self, inputs: usize, outputs: usize) -> bool {
        (self.matrix.width, self.biases.len(), self.scales.len()) == (inputs, outputs, outputs)
            && (2..=WIDEST).contains(&inputs)
            && inputs.is_multiple_of(2)
            && outputs > 0
            && self.matrix.weights.len() / inputs == outputs.next_multiple_of(PANEL)
            && self.matrix.weights.len().is_multiple_of(inputs)
            && self.scales.iter().chain(&self.biases).all(|value| value.abs() < 1e3)
    }

    /// Maps each row of `rows`.
    pub fn apply(&self, rows: &[f32]) -> Vec<f32> {
        let width = self.matrix.width;
        let (count, padded) = (rows.len() / width, self.matrix.weights.len() / width);
        let (mut rounded, mut steps) = (vec![0; rows.len()], vec![0.0; count]);
        let (mut sums, mut result) = (vec![0; count * padded], vec![0.0; count * self.outputs()]);
        vectorized(
            #[inline(always)]
            || {
                for ((row, rounded), step) in
                    rows.chunks(width).zip(rounded.chunks_mut(width)).zip(&mut steps)
                {
                    *step = math::fold(row, 1e-9, f32::abs, math::larger) / f32::from(INPUT_STEPS);
                    let factor = 1.0 / *step;
                    for (rounded, value) in rounded.iter_mut().zip(row) {
                        // Clamped, as a damaged model may give values that are not numbers.
                        *rounded = math::round(value * factor).clamp(-INPUT_STEPS, INPUT_STEPS);
                    }
                }
                self.matrix.multiply(&rounded, &mut sums);
                for ((result, sums), step) in
                    result.chunks_mut(self.outputs()).zip(sums.chunks(padded)).zip(&steps)
                {
                    for (((result, &sum), scale), bias) in
                        result.iter_mut().zip(sums).zip(&self.scales).zip(&self.biases)
                    {
                        *result = sum as f32 * (scale * step) + bias;
                    }
                }
            },
        );
        result
    }
}

/// Rows of small integers with one scale: an embedding for each key.
#[derive(Default, Serialize, Deserialize)]
pub struct Table {
    /// Sorted.
    pub keys: Vec<Key>,
    pub width: usize,
    pub scale: f32,
    #[serde(deserialize_with = "crate::model::signed_bytes::deserialize")]
    pub values: Vec<i8>,
}

/// The hash of a word or feature. Files hold hashes, not strings, to stay small.
pub type Key = [u8; 4];

impl Table {
    pub fn row(&self, key: Key) -> Option<usize> {
        let number = u32::from_be_bytes(key);
        // Hashes spread evenly, so the key lies near its share of the way, and a short search finds it.
        let guess = ((u64::from(number) * self.keys.len() as u64) >> 32) as usize;
        let near = guess.saturating_sub(255)..self.keys.len().min(guess + 256);
        let search = |keys: &[Key]| keys.binary_search_by_key(&number, |&key| u32::from_be_bytes(key));
        match search(&self.keys[near.clone()]) {
            Ok(row) => Some(near.start + row),
            Err(row) if row == 0 || row == near.len() => search(&self.keys).ok(),
            Err(_) => None,
        }
    }

    /// Adds a row to `target`.
    pub fn add(&self, row: usize, target: &mut [f32]) {
        vectorized(
            #[inline(always)]
            || {
                for (target, &value) in target.iter_mut().zip(&self.values[row * self.width..][..self.width])
                {
                    *target += f32::from(value) * self.scale;
                }
            },
        );
    }

    pub fn is_whole(&self) -> bool {
        self.width <= WIDEST
            && self.keys.len().checked_mul(self.width) == Some(self.values.len())
            && self.scale.abs() < 1e3
    }
}
