//! Writing the supertagger's file.

use super::Supertagger;
use super::stored::{FORMAT, STEP, Stored};

/// Weights of fewer steps are left out.
const LEAST_STEPS: u8 = 2;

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
}
