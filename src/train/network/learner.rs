//! The trainable network, and one step of training.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::loss::Judge;
use super::lstm::{BiLstm, Layout};
use super::outputs::{Batch, Outputs};
use super::parameter::{Dropout, Linear, Parameter, Update};
use crate::language::Language;
use crate::model::features::RawWords;
use crate::model::network::{STATE, TAG, math};
use crate::train::encoded::Encoded;
use crate::train::hyperparameters::Sizes;
use crate::train::recipe::Recipe;
use crate::train::vocabulary::Vocabulary;

#[derive(Serialize, Deserialize)]
pub struct Learner {
    pub vocabulary: Vocabulary,
    pub(super) embeddings: Parameter,
    pub(super) layers: Vec<BiLstm>,
    pub(super) projection: Linear,
    pub(super) outputs: Outputs,
}

impl Learner {
    /// With random weights.
    pub fn new(vocabulary: Vocabulary, sizes: Sizes, raw: &RawWords, random: &mut Rng) -> Self {
        let Sizes { embedding, hidden, layers } = sizes;
        let inputs = |depth| if depth == 0 { embedding + raw.vectors.width } else { 2 * hidden };
        Self {
            embeddings: Parameter::new(vocabulary.features.len(), embedding, 0.05, random),
            layers: (0..layers).map(|depth| BiLstm::new(inputs(depth), hidden, random)).collect(),
            projection: Linear::new(2 * hidden, STATE, random),
            outputs: Outputs::new(&vocabulary.labels, random),
            vocabulary,
        }
    }

    pub fn sizes(&self) -> Sizes {
        Sizes {
            embedding: self.embeddings.columns,
            hidden: self.projection.inputs() / 2,
            layers: self.layers.len(),
        }
    }

    /// Takes one step on a batch sorted longest first. At a rate of zero it only judges, without dropout.
    pub fn learn(
        &mut self,
        batch: &[Encoded],
        raw: &RawWords,
        recipe: &Recipe,
        judge: &mut Judge,
        rate: f32,
        random: &mut Rng,
    ) {
        let (Sizes { embedding, hidden, .. }, rates) = (self.sizes(), recipe.dropout);
        let noise = if rate > 0.0 { 1.0 } else { 0.0 };
        let layout = Layout::new(&batch.iter().map(|sentence| sentence.words.len()).collect::<Vec<_>>());
        let rows = batch
            .iter()
            .enumerate()
            .flat_map(|(s, sentence)| (0..sentence.words.len()).map(move |word| (s, word)));
        let rows: Vec<_> = rows.map(|(sentence, word)| layout.row(sentence, word)).collect();

        let width = embedding + raw.vectors.width;
        let (mut values, mut used) = (vec![0.0; rows.len() * width], Vec::new());
        for (word, &row) in batch.iter().flat_map(|sentence| &sentence.words).zip(&rows) {
            let (learned, counted) = values[row * width..][..width].split_at_mut(embedding);
            for &(feature, rarity) in &word.features {
                if random.f32() >= noise * (rates.feature + rarity) {
                    math::add_scaled(learned, 1.0, &self.embeddings.values[self.embeddings.row(feature)]);
                    used.push((feature, row));
                }
            }
            word.raw
                .filter(|_| random.f32() >= noise * rates.feature)
                .inspect(|&row| raw.vectors.add(row, counted));
        }

        let mut traces = Vec::new();
        for (depth, layer) in self.layers.iter().enumerate() {
            let dropout = Dropout::new(
                values.len(),
                noise * if depth == 0 { rates.input } else { rates.hidden },
                random,
            );
            let trace = layer.forward(dropout.apply(values.clone()), &layout);
            match depth {
                0 => values.clone_from(&trace.outputs),
                _ => math::add_scaled(&mut values, 1.0, &trace.outputs),
            }
            traces.push((trace, dropout));
        }
        let dropout = Dropout::new(values.len(), noise * rates.hidden, random);
        let in_order: Vec<_> = rows.iter().map(|row| &values[row * 2 * hidden..][..2 * hidden]).collect();
        let encoded = dropout.apply(in_order.concat());
        let tag_dropout = Dropout::new(rows.len() * TAG.len(), noise * rates.tag, random);
        let head_final = recipe.language == Language::Japanese;
        let batch = Batch { sentences: batch, labels: &self.vocabulary.labels, head_final };
        let above = self.outputs.learn(batch, &self.projection.forward(&encoded), judge, &tag_dropout);
        if rate == 0.0 {
            return self.dense_parameters().for_each(|parameter| parameter.gradient.fill(0.0));
        }

        let mut gradient = values;
        for (row, source) in
            rows.iter().zip(dropout.apply(self.projection.backward(&encoded, &above)).chunks(2 * hidden))
        {
            gradient[row * 2 * hidden..][..2 * hidden].copy_from_slice(source);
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
        self.update(
            used.into_iter().map(|(feature, _)| feature).collect(),
            rate,
            recipe.optimiser.weight_decay,
        );
    }

    fn update(&mut self, mut features: Vec<usize>, rate: f32, decay: f32) {
        // Every batch's gradient gets the same length, which is clipping with no threshold to tune.
        let length =
            self.dense_parameters().map(|parameter| parameter.squared_gradient()).sum::<f32>().sqrt();
        let update = Update { rate, decay, scale: 1.0 / length.max(1e-6) };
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
