//! From the learner to a model file.

use std::ops::Range;

use super::learner::Learner;
use super::loss::Tallies;
use super::lstm;
use super::parameter::Linear;
use crate::model::features::RawWords;
use crate::model::network::{ARC_DEPENDENT, BiLstm, Dense, Network, Table};
use crate::model::scorer_file::Stored;
use crate::train::hyperparameters::Rounding;
use crate::train::output::Output;
use crate::train::recipe::Recipe;

impl Learner {
    /// `tallies`, from the dev sets, give the temperatures that are folded into the weights.
    pub fn quantize(&self, recipe: &Recipe, raw: RawWords, tallies: &Tallies) -> Stored {
        let Rounding { weight_steps: steps, embedding_step } = recipe.rounding;
        let labels = self.vocabulary.labels.clone();
        let temperature = |output| tallies.of(output).temperature();
        let temperatures: Vec<_> =
            labels.ranges().map(|(task, columns)| (columns, temperature(Output::Word(task)))).collect();
        let arc_temperature = temperature(Output::Head);
        let layer = |layer: &lstm::BiLstm| BiLstm {
            input: dense(&layer.input, &[], steps),
            recurrent: layer
                .recurrent
                .each_ref()
                .map(|p| Dense::quantize(&p.values, &vec![0.0; p.columns], steps)),
        };
        let network = Network {
            layers: self.layers.iter().map(layer).collect(),
            projection: dense(&self.projection, &[(ARC_DEPENDENT, arc_temperature)], steps),
            tags: dense(&self.outputs.tags, &temperatures, steps),
            relations: dense(&self.outputs.relations, &[], steps),
            distances: std::array::from_fn(|index| self.outputs.distances.values[index] / arc_temperature),
        };
        let values = &self.embeddings.values;
        let scale = embedding_step * (values.iter().map(|x| x * x).sum::<f32>() / values.len() as f32).sqrt();
        let embeddings = Table {
            keys: self.vocabulary.features.clone(),
            width: self.embeddings.columns,
            scale,
            values: values.iter().map(|value| (value / scale).round() as i8).collect(),
        };
        Stored { language: recipe.language, labels, raw, embeddings, network }
    }
}

fn dense(layer: &Linear, temperatures: &[(Range<usize>, f32)], steps: f32) -> Dense {
    let (mut weights, mut biases) = (layer.weights.values.clone(), layer.biases.values.clone());
    for row in weights.chunks_mut(layer.weights.columns).chain([&mut biases[..]]) {
        for (outputs, temperature) in temperatures {
            row[outputs.clone()].iter_mut().for_each(|weight| *weight /= temperature);
        }
    }
    Dense::quantize(&weights, &biases, steps)
}
