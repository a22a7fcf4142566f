//! A BiLSTM layer over a batch, forwards and backwards.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::matmul::Factor;
use super::parameter::{Linear, Parameter};
use super::view::View;
use crate::model::network::math::{self, vectorized};

/// Where a batch's words lie: all first words, then all second words, and so on, longest sentence first.
pub struct Layout {
    /// The first row of each position, and last the number of rows.
    starts: Vec<usize>,
}

/// The rows of one position. The first `continuing` follow the rows from `previous` on.
struct Step {
    start: usize,
    count: usize,
    previous: usize,
    continuing: usize,
}

impl Layout {
    /// `lengths` never rise.
    pub fn new(lengths: &[usize]) -> Self {
        let mut starts = vec![0];
        for position in 0..lengths[0] {
            starts.push(starts[position] + lengths.partition_point(|&length| length > position));
        }
        Self { starts }
    }

    pub fn row(&self, sentence: usize, word: usize) -> usize {
        self.starts[word] + sentence
    }

    pub fn rows(&self) -> usize {
        self.starts[self.starts.len() - 1]
    }

    fn steps(&self, direction: usize) -> Vec<Step> {
        let mut positions: Vec<_> = self.starts.windows(2).map(|pair| (pair[0], pair[1] - pair[0])).collect();
        if direction == 1 {
            positions.reverse();
        }
        let before = std::iter::once(&(0, 0)).chain(&positions);
        let step = |(&(start, count), &(previous, available)): (&(usize, usize), &(usize, usize))| Step {
            start,
            count,
            previous,
            continuing: count.min(available),
        };
        positions.iter().zip(before).map(step).collect()
    }
}

#[derive(Serialize, Deserialize)]
pub struct BiLstm {
    pub input: Linear,
    pub recurrent: [Parameter; 2],
}

/// What the forward pass leaves for the backward one. Each row holds both directions.
pub struct Trace {
    inputs: Vec<f32>,
    gates: Vec<f32>,
    cells: Vec<f32>,
    pub outputs: Vec<f32>,
}

impl BiLstm {
    pub fn new(inputs: usize, hidden: usize, random: &mut Rng) -> Self {
        let recurrent =
            [(); 2].map(|()| Parameter::new(hidden, 4 * hidden, (hidden as f32).powf(-0.5), random));
        Self { input: Linear::new(inputs, 8 * hidden, random), recurrent }
    }

    pub fn forward(&self, inputs: Vec<f32>, layout: &Layout) -> Trace {
        let h = self.recurrent[0].columns / 4;
        let mut gates = self.input.forward(&inputs);
        let (mut cells, mut outputs) = (vec![0.0; layout.rows() * 2 * h], vec![0.0; layout.rows() * 2 * h]);
        for (direction, recurrent) in self.recurrent.iter().enumerate() {
            let (recurrent, slot) = (Factor::new(recurrent.view()), |row: usize| (2 * row + direction) * h);
            for Step { start, count, previous, continuing } in layout.steps(direction) {
                let before = View::strided(&outputs[slot(previous)..], continuing, h, 2 * h);
                recurrent.add_product(before, &mut gates[4 * slot(start)..], 8 * h);
                vectorized(
                    #[inline(always)]
                    || {
                        for i in 0..count {
                            let at = slot(start + i);
                            if i < continuing {
                                cells.copy_within(slot(previous + i)..slot(previous + i) + h, at);
                            }
                            math::lstm_step(
                                &mut gates[4 * at..][..4 * h],
                                &mut cells[at..][..h],
                                &mut outputs[at..][..h],
                            );
                        }
                    },
                );
            }
        }
        Trace { inputs, gates, cells, outputs }
    }

    /// Adds to the gradients, and returns that of the inputs.
    pub fn backward(&mut self, trace: Trace, mut above: Vec<f32>, layout: &Layout) -> Vec<f32> {
        let h = self.recurrent[0].columns / 4;
        let Trace { inputs, mut gates, cells, outputs } = trace;
        let (mut cell_gradients, zeros) = (vec![0.0; cells.len()], vec![0.0; h]);
        for (direction, parameter) in self.recurrent.iter_mut().enumerate() {
            let (recurrent, slot) =
                (Factor::new(parameter.view().transposed()), |row: usize| (2 * row + direction) * h);
            let mut states_before = vec![0.0; layout.rows() * h];
            for Step { start, count, previous, continuing } in layout.steps(direction).into_iter().rev() {
                vectorized(
                    #[inline(always)]
                    || {
                        for i in 0..count {
                            let (at, before) = (slot(start + i), slot(previous + i));
                            let cell_before = if i < continuing { &cells[before..] } else { &zeros[..] };
                            step_back(
                                &mut gates[4 * at..],
                                &cells[at..],
                                cell_before,
                                &above[at..],
                                &mut cell_gradients[at..][..h],
                            );
                            if i < continuing {
                                cell_gradients.copy_within(at..at + h, before);
                                states_before[(start + i) * h..][..h]
                                    .copy_from_slice(&outputs[before..][..h]);
                            }
                        }
                    },
                );
                let gradient = View::strided(&gates[4 * slot(start)..], continuing, 4 * h, 8 * h);
                recurrent.add_product(gradient, &mut above[slot(previous)..], 2 * h);
            }
            let gradient = Factor::new(View::strided(&gates[4 * slot(0)..], layout.rows(), 4 * h, 8 * h));
            gradient.add_product(View::new(&states_before, h).transposed(), &mut parameter.gradient, 4 * h);
        }
        self.input.backward(&inputs, &gates)
    }
}

/// Replaces the gates' activations by their gradients, and the cell's gradient by that of the cell before.
#[inline(always)]
fn step_back(gates: &mut [f32], cell: &[f32], cell_before: &[f32], above: &[f32], cell_gradient: &mut [f32]) {
    let h = cell_gradient.len();
    let (input, rest) = gates.split_at_mut(h);
    let (forget, rest) = rest.split_at_mut(h);
    let (output, rest) = rest.split_at_mut(h);
    let (candidate, cell, cell_before, above) = (&mut rest[..h], &cell[..h], &cell_before[..h], &above[..h]);
    for k in 0..h {
        let (i, f, o, g, squashed) = (input[k], forget[k], output[k], candidate[k], math::tanh(cell[k]));
        let total = cell_gradient[k] + above[k] * o * (1.0 - squashed * squashed);
        input[k] = total * g * i * (1.0 - i);
        forget[k] = total * cell_before[k] * f * (1.0 - f);
        output[k] = above[k] * squashed * o * (1.0 - o);
        candidate[k] = total * i * (1.0 - g * g);
        cell_gradient[k] = total * f;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_gradient_matches_finite_differences() {
        let mut random = Rng::with_seed(4);
        let (layout, mut layer) = (Layout::new(&[4, 2, 1]), BiLstm::new(3, 4, &mut random));
        let inputs: Vec<_> = (0..7 * 3).map(|_| random.f32() - 0.5).collect();
        let weights: Vec<_> = (0..7 * 8).map(|_| random.f32() - 0.5).collect();
        let trace = layer.forward(inputs.clone(), &layout);
        let gradient = layer.backward(trace, weights.clone(), &layout);
        for index in 0..inputs.len() {
            // The step is large because products may be rounded to bfloat16.
            let loss = |step: f32| {
                let mut moved = inputs.clone();
                moved[index] += step;
                layer.forward(moved, &layout).outputs.iter().zip(&weights).map(|(a, b)| a * b).sum::<f32>()
            };
            assert!(((loss(0.2) - loss(-0.2)) / 0.4 - gradient[index]).abs() < 3e-3, "input {index}");
        }
    }
}
