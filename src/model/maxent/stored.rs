//! The supertagger's file.

use serde::{Deserialize, Serialize};

use super::{Clusters, Supertagger};
use crate::model::ModelError;
use crate::model::container::Format;

const FORMAT: Format = Format { magic: b"KOZUEmxe", version: 1 };
/// Weights are whole multiples of this.
const STEP: f32 = 1.0 / 12.0;
/// Weights of fewer steps are left out.
const LEAST_STEPS: u8 = 2;

#[derive(Serialize, Deserialize)]
struct Stored {
    clusters: Clusters,
    labels: Vec<String>,
    dictionary: Vec<(u64, Vec<u16>)>,
    /// From each feature's key to the next, with the number of its weights.
    features: Vec<(u64, u16)>,
    weight_labels: Vec<u16>,
    weight_steps: Vec<i8>,
}

impl Supertagger {
    /// Rounds the weights and drops the smallest.
    pub fn pack(&self) -> Vec<u8> {
        let mut dictionary: Vec<_> = self.dictionary.clone().into_iter().collect();
        dictionary.sort();
        let mut rows: Vec<_> = self.weights.iter().collect();
        rows.sort_by_key(|row| row.0);
        let (mut features, mut columns, mut previous) = (Vec::new(), (Vec::new(), Vec::new()), 0);
        for (&key, weights) in rows {
            let rounded = weights.iter().map(|&(label, weight)| (label, (weight / STEP).round() as i8));
            let kept: Vec<_> = rounded.filter(|(_, steps)| steps.unsigned_abs() >= LEAST_STEPS).collect();
            if !kept.is_empty() {
                features.push((key - std::mem::replace(&mut previous, key), kept.len() as u16));
                columns.extend(kept);
            }
        }
        let (labels, (weight_labels, weight_steps)) = (self.labels.clone(), columns);
        FORMAT.pack(&Stored {
            clusters: self.clusters,
            labels,
            dictionary,
            features,
            weight_labels,
            weight_steps,
        })
    }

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
