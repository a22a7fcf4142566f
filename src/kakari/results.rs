//! What the experiment finds, as the page reads it.

use serde::{Deserialize, Serialize};

use super::dictionary::Dictionary;
use super::evidence::Level;
use super::measure::{Accuracy, Size};
use super::phrase::Example;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub training_sentences: usize,
    /// By level, on the test set.
    pub table: [Row; 4],
    pub baselines: Baselines,
    /// Figure 3, and the choice of the filter, on the development set.
    pub thresholds: Vec<Point>,
    pub filters: Vec<Point>,
    /// Figures 9 to 12, on the test set: the link alone, A and B.
    pub curves: [Vec<Point>; 3],
    /// The sentences that the curves start from, and those that they are measured on.
    pub initial_sentences: usize,
    pub curve_sentences: usize,
}

/// A column of the paper's table 2.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    #[serde(flatten)]
    pub size: Size,
    #[serde(flatten)]
    pub all: Accuracy,
    /// On the sentences whose content words are all in the dictionary.
    pub known: Accuracy,
}

/// Percent of the test set's arcs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Baselines {
    pub next_bunsetsu: f64,
    pub backoff_alone: f64,
    /// From raw text, with the main parser's morphemes and bunsetsu: gold arcs that end in the right places.
    pub dictionary_from_text: f64,
    pub parser_from_text: f64,
}

/// A dictionary at one value of a parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub at: f64,
    /// At the cluster level.
    pub size: Size,
    /// At the hierarchy level.
    pub accuracy: Accuracy,
}

impl Results {
    /// Under `www/`.
    pub const FILE: &str = "experiments/dictionary.json";
    /// The paper's table 2, by level.
    pub const PAPER_RATES: [f64; 3] = [32.5, 46.7, 54.2];
}

impl Dictionary {
    pub fn table(&self, test: &[Example]) -> [Row; 4] {
        let outcomes: Vec<_> =
            test.iter().map(|example| (self.outcomes(example), self.knows(example))).collect();
        Level::ALL.map(|level| Row {
            size: self.size(level),
            all: outcomes.iter().map(|(outcomes, _)| outcomes[level as usize]).collect(),
            known: outcomes
                .iter()
                .filter(|pair| pair.1)
                .map(|(outcomes, _)| outcomes[level as usize])
                .collect(),
        })
    }
}
