//! The supertagger's file.

use serde::{Deserialize, Serialize};

use super::{Clusters, Supertagger};
use crate::model::ModelError;
use crate::model::container::Format;

pub const FORMAT: Format = Format { magic: b"KOZUEmxe", version: 1 };
/// Weights are whole multiples of this.
pub const STEP: f32 = 1.0 / 12.0;

#[derive(Serialize, Deserialize)]
pub struct Stored {
    pub clusters: Clusters,
    pub labels: Vec<String>,
    pub dictionary: Vec<(u64, Vec<u16>)>,
    /// From each feature's key to the next, with the number of its weights.
    pub features: Vec<(u64, u16)>,
    pub weight_labels: Vec<u16>,
    pub weight_steps: Vec<i8>,
}

impl Supertagger {
    pub fn unpack(bytes: &[u8]) -> Result<Self, ModelError> {
        let Stored { clusters, labels, dictionary, features, weight_labels, weight_steps } =
            FORMAT.unpack(bytes)?;
        let mut used = dictionary.iter().flat_map(|entry| &entry.1).chain(&weight_labels);
        let declared: u64 = features.iter().map(|feature| u64::from(feature.1)).sum();
        if used.any(|&label| usize::from(label) >= labels.len())
            || [weight_labels.len(), weight_steps.len()].map(|length| length as u64) != [declared; 2]
        {
            return Err(ModelError::Damaged);
        }
        let mut cells =
            weight_labels.into_iter().zip(weight_steps.into_iter().map(|steps| f32::from(steps) * STEP));
        let mut key = 0u64;
        let weights = features.into_iter().map(|(gap, length)| {
            key = key.wrapping_add(gap);
            (key, cells.by_ref().take(length.into()).collect())
        });
        Ok(Self {
            clusters,
            labels,
            dictionary: dictionary.into_iter().collect(),
            weights: weights.collect(),
        })
    }
}
