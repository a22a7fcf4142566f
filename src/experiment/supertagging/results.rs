//! The results as data: the page and the docs show these.

use std::collections::BTreeSet;

use serde::Serialize;

use super::corpora::{self, Sentence, TagSet};
use super::plan::Setting;
use super::raw::ClusteringSummary;
use super::rounding::rounded;
use super::trial::{Outcome, Tally};
use super::{bootstrap, paper};

pub const VERSION: u32 = 1;

/// Accuracies are percentages.
#[derive(Serialize)]
pub struct Results {
    pub(super) version: u32,
    pub(super) raw_every: usize,
    pub(super) raw_tokens: u32,
    /// Of the Penn tags that the tagger gives the words of EWT's test set.
    pub(super) tagger_accuracy: f64,
    pub(super) paper: [paper::Row; 7],
    pub(super) clusterings: Vec<ClusteringSummary>,
    pub(super) tag_sets: Vec<TagSetResults>,
}

#[derive(Serialize)]
pub struct TagSetResults {
    pub name: &'static str,
    /// In the training set.
    pub labels: usize,
    /// Labelled words in train, dev and test.
    pub words: [usize; 3],
    /// Words with no label, which are context only.
    pub masked: [usize; 3],
    /// Table 7: the rare words of the test set by part of speech.
    pub rare_pos: Vec<(&'static str, usize)>,
    pub cells: Vec<Cell>,
}

#[derive(Serialize)]
pub struct Cell {
    #[serde(flatten)]
    pub setting: Setting,
    pub penalty: f32,
    /// Each penalty that was tried, with its accuracy on dev.
    pub dev: Vec<(f32, f64)>,
    pub all: Score,
    pub rare: Score,
}

#[derive(Serialize)]
pub struct Score {
    #[serde(flatten)]
    pub tally: Tally,
    pub accuracy: f64,
    /// Points over the baseline under the same conditions, and the 95% interval of that.
    pub gain: f64,
    pub interval: [f64; 2],
}

impl Score {
    fn new(system: &[Tally], baseline: &[Tally]) -> Self {
        let [tally, base] = [system, baseline].map(|tallies| Tally::sum(tallies.iter().copied()));
        Self {
            tally,
            accuracy: rounded(tally.percent()),
            gain: rounded(tally.percent() - base.percent()),
            interval: bootstrap::interval(system, baseline).map(rounded),
        }
    }
}

impl Cell {
    pub fn new(setting: Setting, outcome: &Outcome, baseline: &Outcome) -> Self {
        Self {
            setting,
            penalty: outcome.penalty,
            dev: outcome.dev.iter().map(|&(penalty, accuracy)| (penalty, rounded(accuracy))).collect(),
            all: Score::new(&outcome.all, &baseline.all),
            rare: Score::new(&outcome.rare, &baseline.rare),
        }
    }
}

impl TagSetResults {
    pub fn new(tag_set: &TagSet, cells: Vec<Cell>) -> Self {
        fn labels(sentences: &[Sentence]) -> impl Iterator<Item = &Option<String>> {
            sentences.iter().flat_map(|sentence| &sentence.labels)
        }
        let is_rare = corpora::rare_in(&tag_set.train);
        let mut rare_pos = paper::TABLE_7.map(|row| (row.0, 0));
        for sentence in &tag_set.test {
            let words = sentence.forms.iter().zip(sentence.pos(tag_set.has_gold_pos())).zip(&sentence.labels);
            for ((_, pos), _) in words.filter(|((form, _), label)| label.is_some() && is_rare(form)) {
                rare_pos[paper::TABLE_7.iter().take_while(|row| !pos.starts_with(row.1)).count()].1 += 1;
            }
        }
        let splits = [&tag_set.train, &tag_set.dev, &tag_set.test];
        Self {
            name: tag_set.name,
            labels: labels(&tag_set.train).flatten().collect::<BTreeSet<_>>().len(),
            words: splits.map(|split| labels(split).flatten().count()),
            masked: splits.map(|split| labels(split).filter(|label| label.is_none()).count()),
            rare_pos: rare_pos.into(),
            cells,
        }
    }
}
