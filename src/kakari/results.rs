//! What the experiment finds, as the page reads it.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    /// On a closed domain, as in the paper.
    pub arithmetic: Trial,
    /// On a treebank of text of any kind.
    #[serde(flatten)]
    pub open: Trial,
    pub baselines: Baselines,
    /// Figure 3, and the choice of the filter, on the development set.
    pub thresholds: Vec<Point>,
    pub filters: Vec<Point>,
}

/// The paper's table 2 and its figures 9 to 12, on one corpus.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    /// The name of its folder.
    pub corpus: String,
    pub trees: Labelling,
    pub training_sentences: usize,
    /// By level, on the test set.
    pub table: [Row; 4],
    /// On the test set: the link alone, A and B.
    pub curves: [Vec<Point>; 3],
    /// The sentences that the curves start from, and those that they are measured on.
    pub initial_sentences: usize,
    pub curve_sentences: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Labelling {
    HandLabelled,
    /// By Kozue's main parser.
    ModelLabelled,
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Size {
    pub kakari_clusters: usize,
    pub uke_clusters: usize,
    /// Pairs of clusters that may be joined, through any function words.
    pub links: u64,
    /// The pairs of words in them (equation 8).
    pub cover_links: u64,
    /// Of the kakari clusters: equations 2 to 4, and 5 and 6.
    pub variance: f64,
    pub distortion: f64,
}

/// Rates are in percent. A sentence with no analysis has all its arcs wrong.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Accuracy {
    pub sentences: usize,
    /// Sentences with any analysis.
    pub analyzed: f64,
    /// Sentences with the right analysis among them.
    pub analysis_rate: f64,
    pub first_best_sentences: f64,
    pub first_best_arcs: f64,
    /// Right arcs that the level allows.
    pub allowed_arcs: f64,
    /// Over the sentences with any.
    pub mean_analyses: f64,
    pub median_analyses: f64,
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
