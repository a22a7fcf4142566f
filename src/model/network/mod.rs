//! The neural scorer: a stack of BiLSTMs shared by the outputs for tags, heads and relations.

mod dense;
mod kernel;
pub mod math;
#[cfg(feature = "train")]
mod quantize;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use dense::Scratch;
pub use dense::{Dense, Key, Table};
use math::vectorized;

use crate::tree::{ArcScores, Unit};

/// The parts of a word's projected state.
pub const TAG: Range<usize> = 0..192;
pub const ARC_DEPENDENT: Range<usize> = 192..320;
pub const ARC_HEAD: Range<usize> = 320..448;
pub const RELATION_DEPENDENT: Range<usize> = 448..544;
pub const RELATION_HEAD: Range<usize> = 544..640;
pub const STATE: usize = 640;
/// Keeps the first arc scores near zero.
pub const ARC_SCALE: f32 = 0.25;
/// Arcs of this length or more share a bias.
pub const FARTHEST: usize = 12;

#[derive(Serialize, Deserialize)]
pub struct Network {
    pub layers: Vec<BiLstm>,
    pub projection: Dense,
    pub tags: Dense,
    pub relations: Dense,
    /// A bias for each signed arc length. Length 0, a unit heading itself, marks the root.
    pub distances: [f32; 2 * FARTHEST + 1],
}

#[derive(Serialize, Deserialize)]
pub struct BiLstm {
    /// To the four gates of both directions.
    pub input: Dense,
    /// Left to right, then right to left.
    pub recurrent: [Dense; 2],
}

pub fn distance_index(dependent: usize, head: usize) -> usize {
    (head + FARTHEST).saturating_sub(dependent).min(2 * FARTHEST)
}

/// The heads that a unit may have, itself standing for the root.
pub fn possible_heads(unit: usize, units: usize, head_final: bool) -> Range<usize> {
    if head_final { (unit + 1).min(units - 1)..units } else { 0..units }
}

/// The mean of the states of each unit's two words.
pub fn unit_states(states: &[f32], units: &[Unit]) -> Vec<f32> {
    let mut means = vec![0.0; units.len() * STATE];
    for (mean, unit) in means.chunks_mut(STATE).zip(units) {
        for word in [unit.content, unit.last] {
            math::add_scaled(mean, 0.5, &states[word * STATE..][..STATE]);
        }
    }
    means
}

/// The log probability of each head for each unit.
pub fn arc_scores(states: &[f32], distances: &[f32], head_final: bool) -> ArcScores {
    let count = states.len() / STATE;
    let mut scores = ArcScores::filled(count, f32::NEG_INFINITY);
    vectorized(
        #[inline(always)]
        || {
            for unit in 0..count {
                let row = scores.heads_of_mut(unit);
                let (dependent, heads) =
                    (&states[unit * STATE..][ARC_DEPENDENT], possible_heads(unit, count, head_final));
                for head in heads.clone() {
                    let affinity = math::dot(dependent, &states[head * STATE..][ARC_HEAD]);
                    row[head] = ARC_SCALE * affinity + distances[distance_index(unit, head)];
                }
                math::log_softmax(&mut row[heads]);
            }
        },
    );
    scores
}

/// The input of the relation layer for one arc between units.
pub fn relation_input(states: &[f32], dependent: usize, head: usize) -> impl Iterator<Item = f32> {
    let sides =
        states[dependent * STATE..][RELATION_DEPENDENT].iter().zip(&states[head * STATE..][RELATION_HEAD]);
    sides.map(|(a, b)| math::larger(a + b, 0.0))
}

/// The input of the tag layer for every word.
pub fn tag_input(states: &[f32]) -> Vec<f32> {
    let mut input = Vec::with_capacity(states.len() / STATE * TAG.len());
    states.chunks(STATE).for_each(|state| input.extend(state[TAG].iter().map(|&x| math::larger(x, 0.0))));
    input
}

impl Network {
    /// A state for each row of `inputs`.
    pub fn encode(&self, mut inputs: Vec<f32>) -> Vec<f32> {
        for (depth, layer) in self.layers.iter().enumerate() {
            let mut outputs = layer.apply(&inputs);
            if depth > 0 {
                math::add_scaled(&mut outputs, 1.0, &inputs);
            }
            inputs = outputs;
        }
        self.projection.apply(&inputs)
    }

    /// Whether the stored layers fit each other and these sizes.
    pub fn maps(&self, inputs: usize, tags: usize, relations: usize) -> bool {
        let hidden = self.layers.first().map_or(0, |layer| layer.input.outputs() / 8);
        let fits = |(depth, layer): (usize, &BiLstm)| {
            layer.input.maps(if depth == 0 { inputs } else { 2 * hidden }, 8 * hidden)
                && layer.recurrent.iter().all(|recurrent| recurrent.maps(hidden, 4 * hidden))
        };
        self.layers.iter().enumerate().all(fits)
            && self.projection.maps(2 * hidden, STATE)
            && self.tags.maps(TAG.len(), tags)
            && self.relations.maps(RELATION_HEAD.len(), relations)
            && self.distances.iter().all(|bias| bias.abs() < 1e3)
    }
}

impl BiLstm {
    fn apply(&self, inputs: &[f32]) -> Vec<f32> {
        let hidden = self.input.outputs() / 8;
        let mut gates = self.input.apply(inputs);
        let count = gates.len() / (8 * hidden);
        let mut outputs = vec![0.0; count * 2 * hidden];
        let mut scratch = Scratch::default();
        for (direction, recurrent) in self.recurrent.iter().enumerate() {
            let (mut cell, mut state) = (vec![0.0; hidden], vec![0.0; hidden]);
            for step in 0..count {
                let slot = 2 * if direction == 0 { step } else { count - 1 - step } + direction;
                let gates = &mut gates[slot * 4 * hidden..][..4 * hidden];
                vectorized(
                    #[inline(always)]
                    || {
                        if step > 0 {
                            recurrent.add_to(gates, &state, &mut scratch);
                        }
                        math::lstm_step(gates, &mut cell, &mut state);
                    },
                );
                outputs[slot * hidden..][..hidden].copy_from_slice(&state);
            }
        }
        outputs
    }
}
