//! Rounding trained weights, and reading them back.

use super::dense::Dense;
use super::kernel::{Matrix, PANEL, position};

impl Dense {
    /// `weights` lists each input's weights to all outputs; each is rounded to one of `steps` a side.
    pub fn quantize(weights: &[f32], biases: &[f32], steps: f32) -> Self {
        let (outputs, inputs) = (biases.len(), weights.len() / biases.len());
        let mut dense = Self {
            matrix: Matrix::new(inputs, vec![0; inputs * outputs.next_multiple_of(PANEL)]),
            scales: Vec::new(),
            biases: biases.to_vec(),
        };
        for output in 0..outputs {
            let column = || weights[output..].iter().step_by(outputs);
            let scale = column().fold(1e-9, |most: f32, weight| most.max(weight.abs())) / steps;
            for (input, weight) in column().enumerate() {
                dense.matrix.weights[position(inputs, input, output)] = (weight / scale).round() as i8;
            }
            dense.scales.push(scale);
        }
        dense
    }

    /// The weights and the biases, as [`Self::quantize`] takes them.
    pub fn dequantize(&self) -> (Vec<f32>, Vec<f32>) {
        let (inputs, mut weights) = (self.matrix.width, Vec::new());
        for input in 0..inputs {
            for (output, scale) in self.scales.iter().enumerate() {
                weights.push(scale * f32::from(self.matrix.weights[position(inputs, input, output)]));
            }
        }
        (weights, self.biases.clone())
    }
}
