//! One setting: train, choose the penalty on dev, and score the test set.

use serde::{Deserialize, Serialize};

use super::corpora::{self, Sentence, TagSet};
use super::plan::{Method, Setting};
use super::raw;
use crate::cluster::Table;
use crate::model::maxent::{Clusters, Supertagger, Word};
use crate::train::maxent::{self, Events, Example};

/// Evaluations of the likelihood in training without a penalty.
const SWEEPS: usize = 80;

/// Right answers, out of how many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub right: u32,
    pub words: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Outcome {
    pub penalty: f32,
    /// Each penalty that was tried, with its accuracy on dev.
    pub dev: Vec<(f32, f64)>,
    /// For each test sentence.
    pub all: Vec<Tally>,
    pub rare: Vec<Tally>,
}

impl Tally {
    pub fn sum(tallies: impl IntoIterator<Item = Self>) -> Self {
        let add = |a: Self, b: Self| Self { right: a.right + b.right, words: a.words + b.words };
        tallies.into_iter().fold(Self::default(), add)
    }

    pub fn percent(self) -> f64 {
        100.0 * f64::from(self.right) / f64::from(self.words.max(1))
    }

    /// Scores the labelled words at the positions that `counts` accepts.
    pub fn of(
        guesses: &[Vec<(&str, f32)>],
        labels: &[Option<String>],
        counts: impl Fn(usize) -> bool,
    ) -> Self {
        let counted = guesses.iter().zip(labels).enumerate().filter(|(position, _)| counts(*position));
        Self::sum(counted.filter_map(|(_, (guesses, label))| {
            let label = label.as_deref()?;
            Some(Self { right: guesses.first().is_some_and(|guess| guess.0 == label).into(), words: 1 })
        }))
    }
}

pub fn run(tag_set: &TagSet, setting: &Setting, table: Option<&Table>) -> Outcome {
    let train: Vec<_> = tag_set.train.iter().step_by(setting.train_every).collect();
    let is_rare_here = corpora::rare_in(train.iter().copied());
    let example = |sentence| example(sentence, setting, table, &is_rare_here);
    let clusters = match setting.method {
        Method::Baseline => Clusters::Unused,
        Method::Replace => Clusters::Replacing,
        Method::Full => Clusters::Full,
        Method::Prefixes => Clusters::Prefixes,
    };
    let events = Events::new(&train.iter().copied().map(example).collect::<Vec<_>>(), clusters);
    let models: Vec<_> = match setting.penalised {
        true => maxent::PENALTIES.into_iter().zip(maxent::penalised(&events)).collect(),
        false => vec![(0.0, maxent::unpenalised(&events, SWEEPS))],
    };
    let dev: Vec<_> = tag_set.dev.iter().map(example).collect();
    let dev: Vec<_> = models.iter().map(|(penalty, model)| (*penalty, accuracy(model, &dev))).collect();
    let (penalty, model) = &models[best(dev.iter().map(|score| score.1))];

    // The same words are scored as rare at every point of the learning curve.
    let is_rare = corpora::rare_in(&tag_set.train);
    let score = |sentence| {
        let Example { words, labels } = example(sentence);
        let guesses = model.tag(&words, 1);
        (
            Tally::of(&guesses, labels, |_| true),
            Tally::of(&guesses, labels, |word| is_rare(&sentence.forms[word])),
        )
    };
    let (all, rare) = tag_set.test.iter().map(score).unzip();
    Outcome { penalty: *penalty, dev, all, rare }
}

pub fn accuracy(model: &Supertagger, examples: &[Example]) -> f64 {
    let tally = |example: &Example| Tally::of(&model.tag(&example.words, 1), example.labels, |_| true);
    Tally::sum(examples.iter().map(tally)).percent()
}

/// The place of the highest score.
pub fn best(scores: impl Iterator<Item = f64>) -> usize {
    scores.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(place, _)| place)
}

fn example<'a>(
    sentence: &'a Sentence,
    setting: &Setting,
    table: Option<&'a Table>,
    is_rare: impl Fn(&str) -> bool,
) -> Example<'a> {
    let words = sentence.forms.iter().zip(sentence.pos(setting.gold_pos)).map(|(form, pos)| {
        let bits = table.and_then(|table| table.get(&raw::token(form, pos))).map_or("", |entry| entry.bits);
        Word { form, pos, bits: if setting.method != Method::Replace || is_rare(form) { bits } else { "" } }
    });
    Example { words: words.collect(), labels: &sentence.labels }
}
