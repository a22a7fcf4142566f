//! The losses of the outputs for tags, heads and relations.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::parameter::{Dropout, Linear, Parameter};
use crate::model::labels::{Labels, Task};
use crate::model::network::math::{self, vectorized};
use crate::model::network::{self, *};
use crate::train::example::{Encoded, Tree};
use crate::tree::Unit;

#[derive(Serialize, Deserialize)]
pub struct Outputs {
    pub tags: Linear,
    pub relations: Linear,
    pub distances: Parameter,
}

/// How one output fared.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub count: usize,
    pub right: usize,
    /// The loss under each of [`TEMPERATURES`]; kept only when testing.
    pub losses: [f32; TEMPERATURES.len()],
}

pub const TEMPERATURES: [f32; 9] = [1.0, 1.1, 1.2, 1.3, 1.4, 1.55, 1.7, 1.85, 2.0];
/// Tallies are of the tasks, then of these.
pub const HEADS: usize = Task::ALL.len();
pub const RELATIONS: usize = HEADS + 1;

/// Judges log probabilities, and turns them into gradients.
pub struct Judge<'a> {
    pub labels: &'a Labels,
    pub head_final: bool,
    /// Absent when training, which needs no figures.
    pub tallies: Option<[Tally; RELATIONS + 1]>,
}

impl Judge<'_> {
    #[inline(always)]
    fn judge(&mut self, output: usize, scores: &mut [f32], gold: Option<usize>) {
        let Some(gold) = gold else { return scores.fill(0.0) };
        math::log_softmax(scores);
        if let Some(tallies) = &mut self.tallies {
            tallies[output].add(scores, gold);
        }
        let weight = if output == HEADS { 1.5 } else { 1.0 };
        for score in scores.iter_mut() {
            *score = weight * math::exp(*score);
        }
        scores[gold] -= weight;
    }
}

impl Tally {
    fn add(&mut self, scores: &[f32], gold: usize) {
        self.count += 1;
        self.right += usize::from(scores.iter().all(|&score| score <= scores[gold]));
        for (loss, temperature) in self.losses.iter_mut().zip(TEMPERATURES) {
            let total = math::fold(scores, 0.0, |score| math::exp(score / temperature), |a, b| a + b);
            *loss += total.ln() - scores[gold] / temperature;
        }
    }

    /// The temperature that calibrates this output best.
    pub fn temperature(&self) -> f32 {
        self.losses.iter().zip(TEMPERATURES).min_by(|a, b| a.0.total_cmp(b.0)).map_or(1.0, |best| best.1)
    }
}

impl Outputs {
    pub fn new(labels: &Labels, random: &mut Rng) -> Self {
        Self {
            tags: Linear::new(TAG.len(), labels.outputs(), random),
            relations: Linear::new(RELATION_HEAD.len(), labels.relations.len(), random),
            distances: Parameter::new(1, 2 * FARTHEST + 1, 0.0, random),
        }
    }

    /// Adds to the gradients, and returns that of `states`, which holds the batch's sentences in turn.
    pub fn learn(
        &mut self,
        batch: &[Encoded],
        states: &[f32],
        judge: &mut Judge,
        dropout: &Dropout,
    ) -> Vec<f32> {
        let mut gradient = vec![0.0; states.len()];
        self.learn_tags(batch, states, &mut gradient, judge, dropout);
        // The trees as one forest, so that relations take one product.
        let mut forest = Tree::default();
        let (mut first_word, mut sizes) = (0, Vec::new());
        for Encoded { tree, words, .. } in batch {
            let first_unit = forest.units.len();
            forest.units.extend(
                tree.units
                    .iter()
                    .map(|unit| Unit { content: first_word + unit.content, last: first_word + unit.last }),
            );
            forest.heads.extend(tree.heads.iter().map(|head| first_unit + head));
            forest.relations.extend(&tree.relations);
            sizes.extend((!tree.units.is_empty()).then_some(first_unit..forest.units.len()));
            first_word += words.len();
        }
        let units = network::unit_states(states, &forest.units);
        let mut unit_gradient = vec![0.0; units.len()];
        self.learn_relations(&forest, &units, &mut unit_gradient, judge);
        for tree in sizes {
            let part = tree.start * STATE..tree.end * STATE;
            let heads: Vec<_> = forest.heads[tree.clone()].iter().map(|head| head - tree.start).collect();
            self.learn_heads(&heads, &units[part.clone()], &mut unit_gradient[part], judge);
        }
        for (unit, source) in forest.units.iter().zip(unit_gradient.chunks(STATE)) {
            for word in [unit.content, unit.last] {
                math::add_scaled(&mut gradient[word * STATE..], 0.5, source);
            }
        }
        gradient
    }

    fn learn_tags(
        &mut self,
        batch: &[Encoded],
        states: &[f32],
        gradient: &mut [f32],
        judge: &mut Judge,
        dropout: &Dropout,
    ) {
        let inputs = dropout.apply(network::tag_input(states));
        let mut scores = self.tags.forward(&inputs);
        let (labels, words) = (judge.labels, batch.iter().flat_map(|sentence| &sentence.words));
        vectorized(
            #[inline(always)]
            || {
                for (row, word) in scores.chunks_mut(labels.outputs()).zip(words) {
                    for task in Task::ALL {
                        judge.judge(task as usize, &mut row[labels.range(task)], word.labels[task as usize]);
                    }
                }
            },
        );
        let below = rectified(dropout.apply(self.tags.backward(&inputs, &scores)), &inputs);
        gradient
            .chunks_mut(STATE)
            .zip(below.chunks(TAG.len()))
            .for_each(|(row, below)| row[TAG].copy_from_slice(below));
    }

    fn learn_heads(&mut self, heads: &[usize], states: &[f32], gradient: &mut [f32], judge: &mut Judge) {
        let mut scores = network::arc_scores(states, &self.distances.values, judge.head_final);
        vectorized(
            #[inline(always)]
            || {
                for unit in 0..heads.len() {
                    let row = scores.heads_of_mut(unit);
                    let possible = possible_heads(unit, heads.len(), judge.head_final);
                    let gold = possible.clone().position(|head| head == heads[unit]);
                    judge.judge(HEADS, &mut row[possible.clone()], gold);
                    for head in possible {
                        self.distances.gradient[distance_index(unit, head)] += row[head];
                        let (factor, u, h) = (ARC_SCALE * row[head], unit * STATE, head * STATE);
                        math::add_scaled(&mut gradient[u..][ARC_DEPENDENT], factor, &states[h..][ARC_HEAD]);
                        math::add_scaled(&mut gradient[h..][ARC_HEAD], factor, &states[u..][ARC_DEPENDENT]);
                    }
                }
            },
        );
    }

    fn learn_relations(&mut self, forest: &Tree, states: &[f32], gradient: &mut [f32], judge: &mut Judge) {
        let arcs = || forest.heads.iter().copied().enumerate();
        let inputs: Vec<_> =
            arcs().flat_map(|(unit, head)| network::relation_input(states, unit, head)).collect();
        let mut scores = self.relations.forward(&inputs);
        for (row, &gold) in scores.chunks_mut(judge.labels.relations.len()).zip(&forest.relations) {
            judge.judge(RELATIONS, row, gold);
        }
        let below = rectified(self.relations.backward(&inputs, &scores), &inputs);
        for ((unit, head), below) in arcs().zip(below.chunks(RELATION_HEAD.len())) {
            math::add_scaled(&mut gradient[unit * STATE..][RELATION_DEPENDENT], 1.0, below);
            math::add_scaled(&mut gradient[head * STATE..][RELATION_HEAD], 1.0, below);
        }
    }
}

/// The gradient before a rectifier, given its outputs.
fn rectified(mut gradient: Vec<f32>, outputs: &[f32]) -> Vec<f32> {
    gradient
        .iter_mut()
        .zip(outputs)
        .for_each(|(gradient, &output)| *gradient = if output > 0.0 { *gradient } else { 0.0 });
    gradient
}
