//! From a model file back to a learner, so that training can go on from it.

use super::learner::Learner;
use super::lstm::BiLstm;
use super::outputs::Outputs;
use super::parameter::{Linear, Parameter};
use crate::model::features::RawWords;
use crate::model::network::{self, Dense};
use crate::model::scorer_file::Stored;
use crate::train::vocabulary::Vocabulary;

impl Learner {
    /// The weights are the file's rounded ones, with its temperatures still folded in.
    pub fn restore(Stored { labels, raw, embeddings, network, .. }: Stored) -> (Self, RawWords) {
        let values = embeddings.values.iter().map(|&value| f32::from(value) * embeddings.scale).collect();
        let layer = |layer: &network::BiLstm| BiLstm {
            input: linear(&layer.input),
            recurrent: layer.recurrent.each_ref().map(|dense| linear(dense).weights),
        };
        let learner = Self {
            embeddings: Parameter::of(values, embeddings.width),
            vocabulary: Vocabulary::uncounted(embeddings.keys, labels),
            layers: network.layers.iter().map(layer).collect(),
            projection: linear(&network.projection),
            outputs: Outputs {
                tags: linear(&network.tags),
                relations: linear(&network.relations),
                distances: Parameter::of(network.distances.to_vec(), network.distances.len()),
            },
        };
        (learner, raw)
    }
}

fn linear(dense: &Dense) -> Linear {
    let (weights, biases) = dense.dequantize();
    Linear {
        weights: Parameter::of(weights, dense.outputs()),
        biases: Parameter::of(biases, dense.outputs()),
    }
}
