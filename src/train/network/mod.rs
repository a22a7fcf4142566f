//! The network in full precision, with its gradients.

#[cfg(target_arch = "x86_64")]
mod bfloat;
mod lstm;
pub mod matmul;
pub mod outputs;
mod parameter;
mod quantize;

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::example::{Encoded, Vocabulary};
use crate::model::features::RawWords;
use crate::model::network::{STATE, TAG, math};
use lstm::{BiLstm, Layout};
use outputs::{Judge, Outputs};
use parameter::{Dropout, Linear, Parameter, Update};

const EMBEDDING: usize = 96;
const HIDDEN: usize = 160;
const LAYERS: usize = 3;
const DROPOUT: f32 = 0.3125;
const INPUT_DROPOUT: f32 = 0.1875;
const TAG_DROPOUT: f32 = 0.125;
const FEATURE_DROPOUT: f32 = 0.1;
const WEIGHT_DECAY: f32 = 0.04;

#[derive(Serialize, Deserialize)]
pub struct Learner {
    pub vocabulary: Vocabulary,
    embeddings: Parameter,
    layers: Vec<BiLstm>,
    projection: Linear,
    outputs: Outputs,
}

impl Learner {
    pub fn new(vocabulary: Vocabulary, raw: &RawWords, random: &mut Rng) -> Self {
        let inputs = |depth| if depth == 0 { EMBEDDING + raw.vectors.width } else { 2 * HIDDEN };
        Self {
            embeddings: Parameter::new(vocabulary.features.len(), EMBEDDING, 0.05, random),
            layers: (0..LAYERS).map(|depth| BiLstm::new(inputs(depth), HIDDEN, random)).collect(),
            projection: Linear::new(2 * HIDDEN, STATE, random),
            outputs: Outputs::new(&vocabulary.labels, random),
            vocabulary,
        }
    }

    /// Takes over what `old` has learned. Features and labels are matched by name, so a checkpoint
    /// outlives a change to the grammar.
    pub fn resume(&mut self, old: Self) {
        for (row, key) in self.vocabulary.features.iter().enumerate() {
            let Ok(old_row) = old.vocabulary.features.binary_search(key) else { continue };
            for (index, old_index) in self.embeddings.row(row).zip(old.embeddings.row(old_row)) {
                self.embeddings.adopt(index, &old.embeddings, old_index);
            }
        }
        let (labels, old_labels) = (&self.vocabulary.labels, &old.vocabulary.labels);
        adopt_outputs(&mut self.outputs.tags, &labels.tasks, &old.outputs.tags, &old_labels.tasks);
        let (relations, old_relations) = ([labels.relations.clone()], [old_labels.relations.clone()]);
        adopt_outputs(&mut self.outputs.relations, &relations, &old.outputs.relations, &old_relations);
        (self.layers, self.projection, self.outputs.distances) =
            (old.layers, old.projection, old.outputs.distances);
    }

    /// Takes one step on a batch sorted longest first. At a rate of zero it only judges, without dropout.
    pub fn learn(
        &mut self,
        batch: &[Encoded],
        raw: &RawWords,
        judge: &mut Judge,
        rate: f32,
        random: &mut Rng,
    ) {
        let noise = if rate > 0.0 { 1.0 } else { 0.0 };
        let layout = Layout::new(&batch.iter().map(|sentence| sentence.words.len()).collect::<Vec<_>>());
        let rows = batch
            .iter()
            .enumerate()
            .flat_map(|(s, sentence)| (0..sentence.words.len()).map(move |word| (s, word)));
        let rows: Vec<_> = rows.map(|(sentence, word)| layout.row(sentence, word)).collect();

        let width = EMBEDDING + raw.vectors.width;
        let (mut values, mut used) = (vec![0.0; rows.len() * width], Vec::new());
        for (word, &row) in batch.iter().flat_map(|sentence| &sentence.words).zip(&rows) {
            let (learned, counted) = values[row * width..][..width].split_at_mut(EMBEDDING);
            for &(feature, rarity) in &word.features {
                if random.f32() >= noise * (FEATURE_DROPOUT + rarity) {
                    math::add_scaled(learned, 1.0, &self.embeddings.values[self.embeddings.row(feature)]);
                    used.push((feature, row));
                }
            }
            word.raw
                .filter(|_| random.f32() >= noise * FEATURE_DROPOUT)
                .inspect(|&row| raw.vectors.add(row, counted));
        }

        let mut traces = Vec::new();
        for (depth, layer) in self.layers.iter().enumerate() {
            let dropout =
                Dropout::new(values.len(), noise * if depth == 0 { INPUT_DROPOUT } else { DROPOUT }, random);
            let trace = layer.forward(dropout.apply(values.clone()), &layout);
            match depth {
                0 => values.clone_from(&trace.outputs),
                _ => math::add_scaled(&mut values, 1.0, &trace.outputs),
            }
            traces.push((trace, dropout));
        }
        let dropout = Dropout::new(values.len(), noise * DROPOUT, random);
        let in_order: Vec<_> = rows.iter().map(|row| &values[row * 2 * HIDDEN..][..2 * HIDDEN]).collect();
        let encoded = dropout.apply(in_order.concat());
        let tag_dropout = Dropout::new(rows.len() * TAG.len(), noise * TAG_DROPOUT, random);
        let above = self.outputs.learn(batch, &self.projection.forward(&encoded), judge, &tag_dropout);
        if rate == 0.0 {
            return self.dense_parameters().for_each(|parameter| parameter.gradient.fill(0.0));
        }

        let mut gradient = values;
        for (row, source) in
            rows.iter().zip(dropout.apply(self.projection.backward(&encoded, &above)).chunks(2 * HIDDEN))
        {
            gradient[row * 2 * HIDDEN..][..2 * HIDDEN].copy_from_slice(source);
        }
        for (depth, (layer, (trace, dropout))) in self.layers.iter_mut().zip(traces).enumerate().rev() {
            let below = dropout.apply(layer.backward(trace, gradient.clone(), &layout));
            match depth {
                0 => gradient = below,
                _ => math::add_scaled(&mut gradient, 1.0, &below),
            }
        }
        for &(feature, row) in &used {
            let part = self.embeddings.row(feature);
            math::add_scaled(&mut self.embeddings.gradient[part], 1.0, &gradient[row * width..]);
        }
        self.update(used.into_iter().map(|(feature, _)| feature).collect(), rate);
    }

    fn update(&mut self, mut features: Vec<usize>, rate: f32) {
        // Every batch's gradient gets the same length, which is clipping with no threshold to tune.
        let length =
            self.dense_parameters().map(|parameter| parameter.squared_gradient()).sum::<f32>().sqrt();
        let update = Update { rate, decay: WEIGHT_DECAY, scale: 1.0 / length.max(1e-6) };
        self.dense_parameters().for_each(|parameter| parameter.update(0..parameter.values.len(), update));
        features.sort_unstable();
        features.dedup();
        features.into_iter().for_each(|feature| self.embeddings.update(self.embeddings.row(feature), update));
    }

    fn dense_parameters(&mut self) -> impl Iterator<Item = &mut Parameter> {
        let Outputs { tags, relations, distances } = &mut self.outputs;
        let (mut linears, mut others) = (vec![&mut self.projection, tags, relations], vec![distances]);
        for layer in &mut self.layers {
            linears.push(&mut layer.input);
            others.extend(&mut layer.recurrent);
        }
        linears.into_iter().flat_map(|linear| [&mut linear.weights, &mut linear.biases]).chain(others)
    }
}

fn adopt_outputs(layer: &mut Linear, groups: &[Vec<String>], old: &Linear, old_groups: &[Vec<String>]) {
    fn names(groups: &[Vec<String>]) -> impl Iterator<Item = (usize, &String)> {
        groups.iter().enumerate().flat_map(|(group, labels)| labels.iter().map(move |label| (group, label)))
    }
    for (output, name) in names(groups).enumerate() {
        let Some(old_output) = names(old_groups).position(|old_name| old_name == name) else { continue };
        layer.biases.adopt(output, &old.biases, old_output);
        for input in 0..old.weights.view().rows {
            layer.weights.adopt(
                layer.weights.row(input).start + output,
                &old.weights,
                old.weights.row(input).start + old_output,
            );
        }
    }
}
