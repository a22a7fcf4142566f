//! From the learner to a model file.

use std::ops::Range;

use super::Learner;
use super::outputs::{HEADS, Tally};
use super::parameter::Linear;
use crate::language::Language;
use crate::model::features::RawWords;
use crate::model::labels::Task;
use crate::model::network::{ARC_DEPENDENT, BiLstm, Dense, Network, Table};
use crate::model::scorer::Stored;

/// Steps on each side of zero. Fewer than a byte could hold, so that the file deflates.
const WEIGHT_STEPS: f32 = 47.0;
/// The embeddings' step, in standard deviations.
const EMBEDDING_STEP: f32 = 0.3;

impl Learner {
    /// `tallies`, from the dev sets, give the temperatures that are folded into the weights.
    pub fn quantize(&self, language: Language, raw: RawWords, tallies: &[Tally]) -> Stored {
        let labels = self.vocabulary.labels.clone();
        let temperatures = Task::ALL.map(|task| (labels.range(task), tallies[task as usize].temperature()));
        let arc_temperature = tallies[HEADS].temperature();
        let layer = |layer: &super::BiLstm| BiLstm {
            input: dense(&layer.input, &[]),
            recurrent: layer
                .recurrent
                .each_ref()
                .map(|p| Dense::quantize(&p.values, &vec![0.0; p.columns], WEIGHT_STEPS)),
        };
        let network = Network {
            layers: self.layers.iter().map(layer).collect(),
            projection: dense(&self.projection, &[(ARC_DEPENDENT, arc_temperature)]),
            tags: dense(&self.outputs.tags, &temperatures),
            relations: dense(&self.outputs.relations, &[]),
            distances: std::array::from_fn(|index| self.outputs.distances.values[index] / arc_temperature),
        };
        let values = &self.embeddings.values;
        let scale = EMBEDDING_STEP * (values.iter().map(|x| x * x).sum::<f32>() / values.len() as f32).sqrt();
        let embeddings = Table {
            keys: self.vocabulary.features.clone(),
            width: self.embeddings.columns,
            scale,
            values: values.iter().map(|value| (value / scale).round() as i8).collect(),
        };
        Stored { language, labels, raw, embeddings, network }
    }
}

fn dense(layer: &Linear, temperatures: &[(Range<usize>, f32)]) -> Dense {
    let (mut weights, mut biases) = (layer.weights.values.clone(), layer.biases.values.clone());
    for row in weights.chunks_mut(layer.weights.columns).chain([&mut biases[..]]) {
        for (outputs, temperature) in temperatures {
            row[outputs.clone()].iter_mut().for_each(|weight| *weight /= temperature);
        }
    }
    Dense::quantize(&weights, &biases, WEIGHT_STEPS)
}
