//! The output layers for word labels, heads and relations, forwards and backwards.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::loss::Judge;
use super::parameter::{Dropout, Linear, Parameter};
use crate::model::labels::Labels;
use crate::model::network::math::{self, vectorized};
use crate::model::network::{self, *};
use crate::train::encoded::Encoded;
use crate::train::output::Output;
use crate::train::target::{Attachment, Target};
use crate::tree::{Arc, Unit};

#[derive(Serialize, Deserialize)]
pub struct Outputs {
    pub tags: Linear,
    pub relations: Linear,
    pub distances: Parameter,
}

/// Sentences, with what their targets refer to.
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub sentences: &'a [Encoded],
    pub labels: &'a Labels,
    pub head_final: bool,
}

/// A batch's trees as one, so that relations take one product. Words and units are numbered throughout.
#[derive(Default)]
struct Forest<'a> {
    units: Vec<Unit>,
    /// From each unit to its likeliest head.
    arcs: Vec<Arc>,
    relations: Vec<Option<&'a Target<usize>>>,
}

impl<'a> Forest<'a> {
    fn new(sentences: &'a [Encoded]) -> Self {
        let (mut forest, mut first_word) = (Self::default(), 0);
        for Encoded { tree, words, .. } in sentences {
            let first_unit = forest.units.len();
            for (index, Attachment { unit, head, relation }) in tree.iter().enumerate() {
                let head = head.likeliest().filter(|&&head| head < tree.len());
                forest.units.push(Unit { content: first_word + unit.content, last: first_word + unit.last });
                forest.arcs.push(Arc::of(first_unit + index, head.map(|head| first_unit + head)));
                forest.relations.push(head.and(relation.as_ref()));
            }
            first_word += words.len();
        }
        forest
    }
}

impl Outputs {
    pub fn new(labels: &Labels, random: &mut Rng) -> Self {
        Self {
            tags: Linear::new(TAG.len(), labels.columns(), random),
            relations: Linear::new(RELATION_HEAD.len(), labels.relations.len(), random),
            distances: Parameter::new(1, 2 * FARTHEST + 1, 0.0, random),
        }
    }

    /// Adds to the gradients, and returns that of `states`, which holds the batch's sentences in turn.
    pub fn learn(&mut self, batch: Batch, states: &[f32], judge: &mut Judge, dropout: &Dropout) -> Vec<f32> {
        let mut gradient = vec![0.0; states.len()];
        self.learn_tags(batch, states, &mut gradient, judge, dropout);
        let forest = Forest::new(batch.sentences);
        let units = network::unit_states(states, &forest.units);
        let mut unit_gradient = vec![0.0; units.len()];
        self.learn_relations(&forest, &units, &mut unit_gradient, judge);
        let mut start = 0;
        for Encoded { tree, .. } in batch.sentences {
            let part = start..start + tree.len() * STATE;
            start = part.end;
            self.learn_heads(tree, batch.head_final, &units[part.clone()], &mut unit_gradient[part], judge);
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
        batch: Batch,
        states: &[f32],
        gradient: &mut [f32],
        judge: &mut Judge,
        dropout: &Dropout,
    ) {
        let inputs = dropout.apply(network::tag_input(states));
        let mut scores = self.tags.forward(&inputs);
        let words = batch.sentences.iter().flat_map(|sentence| &sentence.words);
        vectorized(
            #[inline(always)]
            || {
                for (row, word) in scores.chunks_mut(batch.labels.columns()).zip(words) {
                    for (task, columns) in batch.labels.ranges() {
                        judge.judge(Output::Word(task), &mut row[columns], word.targets.get(task));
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

    fn learn_heads(
        &mut self,
        tree: &[Attachment<usize>],
        head_final: bool,
        states: &[f32],
        gradient: &mut [f32],
        judge: &mut Judge,
    ) {
        let mut scores = network::arc_scores(states, &self.distances.values, head_final);
        vectorized(
            #[inline(always)]
            || {
                for (unit, attachment) in tree.iter().enumerate() {
                    let row = scores.heads_of_mut(unit);
                    let possible = possible_heads(unit, tree.len(), head_final);
                    let target =
                        attachment.head.filter_map(|&gold| possible.clone().position(|head| head == gold));
                    judge.judge(Output::Head, &mut row[possible.clone()], target.as_ref());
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

    fn learn_relations(&mut self, forest: &Forest, states: &[f32], gradient: &mut [f32], judge: &mut Judge) {
        let input = |arc: &Arc| network::relation_input(states, arc.dependent, arc.head);
        let inputs: Vec<_> = forest.arcs.iter().flat_map(input).collect();
        let mut scores = self.relations.forward(&inputs);
        for (row, &target) in scores.chunks_mut(self.relations.weights.columns).zip(&forest.relations) {
            judge.judge(Output::Relation, row, target);
        }
        let below = rectified(self.relations.backward(&inputs, &scores), &inputs);
        for (arc, below) in forest.arcs.iter().zip(below.chunks(RELATION_HEAD.len())) {
            math::add_scaled(&mut gradient[arc.dependent * STATE..][RELATION_DEPENDENT], 1.0, below);
            math::add_scaled(&mut gradient[arc.head * STATE..][RELATION_HEAD], 1.0, below);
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
