//! Quantised weights.

use serde::{Deserialize, Serialize};

use super::kernel::{self, INPUT_STEPS, Input, Matrix, PANEL};
use super::math::{self, vectorized};

/// An affine map with weights of at most 8 bits and a scale for each output.
#[derive(Serialize, Deserialize)]
pub struct Dense {
    pub(super) matrix: Matrix,
    pub(super) scales: Vec<f32>,
    pub(super) biases: Vec<f32>,
}

/// The integers of one product. A loop keeps them, so that it allocates once.
#[derive(Default)]
pub(super) struct Scratch {
    rounded: Vec<Input>,
    /// What one of each row's integers stands for.
    steps: Vec<f32>,
    sums: Vec<i32>,
}

/// So many rows' sums still fit in the cache.
const BLOCK_ROWS: usize = 24;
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
        let (width, mut scratch) = (self.matrix.width, Scratch::default());
        let mut result = Vec::with_capacity(rows.len() / width * self.outputs());
        for block in rows.chunks(BLOCK_ROWS * width) {
            vectorized(
                #[inline(always)]
                || {
                    self.multiply(block, &mut scratch);
                    for row in 0..block.len() / width {
                        result.extend(self.results(&scratch, row));
                    }
                },
            );
        }
        result
    }

    /// Adds the image of one row to `target`. Call it within [`vectorized`].
    #[inline(always)]
    pub(super) fn add_to(&self, target: &mut [f32], row: &[f32], scratch: &mut Scratch) {
        self.multiply(row, scratch);
        for (target, result) in target.iter_mut().zip(self.results(scratch, 0)) {
            *target += result;
        }
    }

    #[inline(always)]
    fn multiply(&self, rows: &[f32], Scratch { rounded, steps, sums }: &mut Scratch) {
        let width = self.matrix.width;
        rounded.resize(rows.len(), 0);
        steps.resize(rows.len() / width, 0.0);
        sums.resize(steps.len() * self.outputs().next_multiple_of(PANEL), 0);
        for ((row, rounded), step) in rows.chunks(width).zip(rounded.chunks_mut(width)).zip(steps) {
            *step = math::fold(row, 1e-9, f32::abs, math::larger) / f32::from(INPUT_STEPS);
            let factor = 1.0 / *step;
            for (rounded, value) in rounded.iter_mut().zip(row) {
                // Clamped, as a damaged model may give values that are not numbers.
                *rounded = kernel::input(math::round(value * factor).clamp(-INPUT_STEPS, INPUT_STEPS));
            }
        }
        self.matrix.multiply(rounded, sums);
    }

    #[inline(always)]
    fn results(&self, scratch: &Scratch, row: usize) -> impl Iterator<Item = f32> {
        let (sums, step) =
            (&scratch.sums[row * self.outputs().next_multiple_of(PANEL)..], scratch.steps[row]);
        let columns = sums.iter().zip(&self.scales).zip(&self.biases);
        columns.map(move |((&sum, scale), bias)| sum as f32 * (scale * step) + bias)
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
