//! Taking over what another learner has learned.

use super::learner::Learner;
use super::parameter::Linear;

#[derive(Debug, thiserror::Error)]
#[error("the network has other sizes than the recipe's")]
pub struct OtherSizes;

impl Learner {
    /// Features, outputs and labels are matched by name, so a checkpoint outlives a change to the grammar.
    /// What `old` lacks keeps its weights.
    pub fn adopt(&mut self, old: Self) -> Result<(), OtherSizes> {
        if self.sizes() != old.sizes() {
            return Err(OtherSizes);
        }
        for (row, key) in self.vocabulary.features.iter().enumerate() {
            let Ok(old_row) = old.vocabulary.features.binary_search(key) else { continue };
            for (index, old_index) in self.embeddings.row(row).zip(old.embeddings.row(old_row)) {
                self.embeddings.adopt(index, &old.embeddings, old_index);
            }
        }
        let (labels, old_labels) = (&self.vocabulary.labels, &old.vocabulary.labels);
        for (task, columns) in labels.ranges() {
            let old_start = old_labels.range(task).start;
            for (label, old_label) in shared(labels.of(task), old_labels.of(task)) {
                adopt_column(
                    &mut self.outputs.tags,
                    columns.start + label,
                    &old.outputs.tags,
                    old_start + old_label,
                );
            }
        }
        for (label, old_label) in shared(&labels.relations, &old_labels.relations) {
            adopt_column(&mut self.outputs.relations, label, &old.outputs.relations, old_label);
        }
        (self.layers, self.projection, self.outputs.distances) =
            (old.layers, old.projection, old.outputs.distances);
        Ok(())
    }
}

/// For each label that both lists have, its place in each.
fn shared(labels: &[String], old: &[String]) -> impl Iterator<Item = (usize, usize)> {
    labels
        .iter()
        .enumerate()
        .filter_map(|(place, label)| Some((place, old.iter().position(|old| old == label)?)))
}

fn adopt_column(layer: &mut Linear, column: usize, old: &Linear, old_column: usize) {
    layer.biases.adopt(column, &old.biases, old_column);
    for input in 0..old.inputs() {
        let (start, old_start) = (layer.weights.row(input).start, old.weights.row(input).start);
        layer.weights.adopt(start + column, &old.weights, old_start + old_column);
    }
}
