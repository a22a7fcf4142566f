//! The features and labels that a model knows.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::encoded::{Encoded, EncodedWord};
use super::example::{Example, ExampleWord};
use super::hyperparameters::LeastCounts;
use super::target::{Attachment, Target};
use crate::model::features::Features;
use crate::model::labels::{Labels, Task, WordOutput};
use crate::model::network::Key;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Vocabulary {
    /// Sorted, as is each list of labels.
    pub features: Vec<Key>,
    counts: Vec<usize>,
    pub labels: Labels,
}

/// The labels that are the likeliest of at least `least` targets, with an output for every task.
pub fn inventory<'a>(examples: impl Iterator<Item = &'a Example> + Clone, least: usize) -> Labels {
    let output = |&task: &Task| {
        let words = examples.clone().flat_map(|example| &example.words);
        WordOutput { task, labels: frequent(words.filter_map(|word| word.targets.get(task)), least) }
    };
    let outputs = Task::VARIANTS.iter().map(output).collect();
    let attachments = examples.flat_map(|example| &example.tree);
    let relations = frequent(attachments.filter_map(|attachment| attachment.relation.as_ref()), least);
    Labels { outputs, relations }
}

fn frequent<'a>(targets: impl Iterator<Item = &'a Target<String>>, least: usize) -> Vec<String> {
    let mut counts = BTreeMap::<&String, usize>::new();
    for label in targets.filter_map(Target::likeliest) {
        *counts.entry(label).or_default() += 1;
    }
    counts.into_iter().filter(|&(_, count)| count >= least).map(|(label, _)| label.clone()).collect()
}

impl Vocabulary {
    /// The given labels, and the features that are common in the examples.
    pub fn new(
        labels: Labels,
        real: &[Example],
        taught: &[Example],
        features: &impl Fn(&str) -> Features,
        least: LeastCounts,
    ) -> Self {
        // In the teacher's words: how often each was seen, and how often it must be.
        let mut counts = FxHashMap::<Key, (usize, usize)>::default();
        let scale = least.taught_per_real;
        for (examples, weight) in [(real, scale), (taught, 1)] {
            for word in examples.iter().flat_map(|example| &example.words) {
                for (place, key) in features(&word.form).keys.into_iter().enumerate() {
                    let least = if place == 0 { least.word } else { least.other_feature };
                    let (count, _) = counts.entry(key).or_insert((0, least * scale));
                    *count += weight;
                }
            }
        }
        let mut kept: Vec<_> = counts.into_iter().filter(|(_, (count, least))| count >= least).collect();
        kept.sort_unstable();
        let (features, counts) = kept.into_iter().map(|(key, (count, _))| (key, count / scale)).unzip();
        Self { features, counts, labels }
    }

    /// That of a model file, which keeps no counts.
    pub fn uncounted(features: Vec<Key>, labels: Labels) -> Self {
        Self { counts: vec![0; features.len()], features, labels }
    }

    /// Unknown features and labels are left out.
    pub fn encode(&self, example: &Example, features: &impl Fn(&str) -> Features) -> Encoded {
        let word = |word: &ExampleWord| {
            let Features { keys, raw } = features(&word.form);
            let rows = keys.iter().filter_map(|key| self.features.binary_search(key).ok());
            EncodedWord {
                features: rows.map(|row| (row, 1.0 / (1.0 + self.counts[row] as f32))).collect(),
                raw,
                targets: word
                    .targets
                    .filter_map(|task, label| self.labels.of(task).binary_search(label).ok()),
            }
        };
        let relation = |label: &String| self.labels.relations.binary_search(label).ok();
        let attachment = |attachment: &Attachment<String>| Attachment {
            unit: attachment.unit,
            head: attachment.head.clone(),
            relation: attachment.relation.as_ref().and_then(|target| target.filter_map(relation)),
        };
        Encoded {
            words: example.words.iter().map(word).collect(),
            tree: example.tree.iter().map(attachment).collect(),
            ends_in_stop: ends_in_stop(example),
        }
    }
}

/// Whether the last word is a stop that heads nothing.
fn ends_in_stop(Example { words, tree }: &Example) -> bool {
    let [_, .., last] = &words[..] else { return false };
    let mut heads = tree.iter().filter_map(|attachment| tree.get(*attachment.head.likeliest()?));
    [".", "?", "。"].contains(&last.form.as_str()) && !heads.any(|head| head.unit.content == words.len() - 1)
}
