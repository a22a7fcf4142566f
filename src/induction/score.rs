//! Induced trees against a treebank's.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Grammar, Sequence};

/// Percentages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score {
    pub uas: f64,
    /// Unlabelled F1 over the phrases of two words or more, without the whole sentence.
    pub brackets: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Uas,
    Brackets,
}

impl Measure {
    pub fn of(self, score: &Score) -> f64 {
        match self {
            Self::Uas => score.uas,
            Self::Brackets => score.brackets,
        }
    }
}

impl Score {
    /// Over the sequences that have a tree, if any does.
    pub fn of(grammar: &Grammar, sequences: &[Sequence]) -> Option<Self> {
        Self::of_trees(sequences.iter().map(|sequence| (sequence, grammar.parse(&sequence.tags()))))
    }

    pub fn of_trees<'a>(trees: impl Iterator<Item = (&'a Sequence, Vec<Option<usize>>)>) -> Option<Self> {
        let (mut words, mut attached, mut phrases, mut shared) = (0, 0, 0, 0);
        for (sequence, induced) in trees.filter(|(sequence, _)| sequence.has_tree) {
            let gold = sequence.heads();
            words += gold.len();
            attached += gold.iter().zip(&induced).filter(|(gold, induced)| gold == induced).count();
            let (gold, induced) = (brackets(&gold), brackets(&induced));
            phrases += gold.len() + induced.len();
            shared += 2 * gold.intersection(&induced).count();
        }
        let percent = |part: usize, whole: usize| (1e4 * part as f64 / whole.max(1) as f64).round() / 100.0;
        (words > 0).then(|| Self { uas: percent(attached, words), brackets: percent(shared, phrases) })
    }
}

/// Each phrase's first and last word.
fn brackets(heads: &[Option<usize>]) -> BTreeSet<(usize, usize)> {
    let mut spans: Vec<_> = (0..heads.len()).map(|word| (word, word)).collect();
    for word in 0..heads.len() {
        for above in std::iter::successors(heads[word], |&head| heads[head]) {
            spans[above] = (spans[above].0.min(word), spans[above].1.max(word));
        }
    }
    spans.into_iter().filter(|(first, last)| (1..heads.len() - 1).contains(&(last - first))).collect()
}
