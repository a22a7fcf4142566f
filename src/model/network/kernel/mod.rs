//! The integer matrix product, once for each instruction set. Integers make all of them agree exactly.

#[cfg(any(target_arch = "aarch64", all(target_arch = "wasm32", target_feature = "simd128")))]
mod pairs;
mod panels;
#[cfg(target_arch = "x86_64")]
mod quads;
#[cfg(target_arch = "x86_64")]
mod runs;
#[cfg(any(
    target_arch = "x86_64",
    target_arch = "aarch64",
    all(target_arch = "wasm32", target_feature = "simd128")
))]
mod tile;

use serde::{Deserialize, Serialize};

pub use panels::{INPUT_STEPS, PANEL, position};

/// An input as this processor's product reads it.
#[cfg(target_arch = "x86_64")]
pub type Input = i8;
#[cfg(not(target_arch = "x86_64"))]
pub type Input = i16;

/// For a value within [`INPUT_STEPS`].
#[inline(always)]
pub fn input(value: i16) -> Input {
    #[cfg(target_arch = "x86_64")]
    return value as i8;
    #[cfg(not(target_arch = "x86_64"))]
    value
}

/// Weights padded to whole panels.
#[derive(Serialize, Deserialize)]
pub struct Matrix {
    /// The number of inputs, which is even.
    pub width: usize,
    #[serde(deserialize_with = "crate::model::signed_bytes::deserialize")]
    pub weights: Vec<i8>,
    #[cfg(target_arch = "x86_64")]
    #[serde(skip)]
    quads: std::sync::OnceLock<Option<quads::Quads>>,
}

impl Matrix {
    #[cfg(any(test, feature = "train"))]
    pub fn new(width: usize, weights: Vec<i8>) -> Self {
        Self {
            width,
            weights,
            #[cfg(target_arch = "x86_64")]
            quads: Default::default(),
        }
    }

    /// `sums[row][output] = Σ inputs[row][i] · weight(i, output)`.
    pub fn multiply(&self, inputs: &[Input], sums: &mut [i32]) {
        #[cfg(target_arch = "x86_64")]
        if let Some(quads) = self.quads.get_or_init(|| quads::Quads::new(self.width, &self.weights)) {
            return quads.multiply(inputs, sums);
        }
        #[cfg(any(target_arch = "aarch64", all(target_arch = "wasm32", target_feature = "simd128")))]
        if pairs::is_available() {
            return pairs::multiply(self.width, &self.weights, inputs, sums);
        }
        self.reference(inputs, sums);
    }

    fn reference(&self, inputs: &[Input], sums: &mut [i32]) {
        let Self { width, ref weights, .. } = *self;
        for (row, sums) in inputs.chunks(width).zip(sums.chunks_mut(weights.len() / width)) {
            for (output, sum) in sums.iter_mut().enumerate() {
                let product = |(input, &x)| i32::from(x) * i32::from(weights[position(width, input, output)]);
                *sum = row.iter().enumerate().map(product).sum();
            }
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn vectors_agree_with_the_reference() {
        let mut random = fastrand::Rng::with_seed(2);
        for case in 0..80 {
            let (rows, width, outputs) =
                (random.usize(1..16), 2 * random.usize(1..40), PANEL * random.usize(1..4));
            let most = if case % 8 == 0 { 127 } else { 63 };
            let matrix = Matrix::new(width, (0..width * outputs).map(|_| random.i8(-most..=most)).collect());
            let inputs: Vec<_> =
                (0..rows * width).map(|_| input(random.i16(-INPUT_STEPS..=INPUT_STEPS))).collect();
            let (mut fast, mut plain) = (vec![0; rows * outputs], vec![0; rows * outputs]);
            matrix.multiply(&inputs, &mut fast);
            matrix.reference(&inputs, &mut plain);
            assert_eq!(fast, plain);
            #[cfg(target_arch = "x86_64")]
            if let Some(quads) = quads::Quads::new(width, &matrix.weights) {
                fast.fill(0);
                quads.without_avx512().multiply(&inputs, &mut fast);
                assert_eq!(fast, plain);
            }
        }
    }

    #[test]
    #[cfg(target_arch = "x86_64")]
    fn runs_are_exact_up_to_the_largest_weights_that_they_accept() {
        let mut random = fastrand::Rng::with_seed(3);
        for (weight, path) in [(32, quads::Path::Runs), (-32, quads::Path::Runs), (33, quads::Path::Avx2)] {
            for rows in 1..8 {
                let (width, outputs) = (16 * random.usize(1..5), 2 * PANEL);
                // One panel and two rows are at the extremes.
                let weights = (0..width * outputs)
                    .map(|at| if at < width * PANEL { weight } else { random.i8(-32..=32) });
                let matrix = Matrix::new(width, weights.collect());
                let value =
                    |at| [127, -127].get(at / width).copied().unwrap_or_else(|| random.i8(-127..=127));
                let inputs: Vec<_> = (0..rows * width).map(value).collect();
                let Some(quads) = quads::Quads::new(width, &matrix.weights) else { return };
                let quads = quads.without_avx512();
                let (mut fast, mut plain) = (vec![0; rows * outputs], vec![0; rows * outputs]);
                quads.multiply(&inputs, &mut fast);
                matrix.reference(&inputs, &mut plain);
                assert_eq!((quads.path(), fast), (path, plain));
            }
        }
    }
}
