//! The paper's own figures, on section 23 of the Penn Treebank.

use serde::Serialize;

use super::plan::Method::{self, Baseline, Full, Prefixes, Replace};

#[derive(Clone, Copy, Serialize)]
pub struct Row {
    pub method: Method,
    pub clusters: usize,
    pub accuracy: f64,
    pub rare_accuracy: f64,
}

const fn row(method: Method, clusters: usize, accuracy: f64, rare_accuracy: f64) -> Row {
    Row { method, clusters, accuracy, rare_accuracy }
}

pub const TABLE_6: [Row; 7] = [
    row(Baseline, 0, 88.97, 89.64),
    row(Full, 500, 86.56, 75.64),
    row(Full, 1000, 86.57, 75.31),
    row(Prefixes, 500, 85.98, 75.89),
    row(Prefixes, 1000, 86.04, 75.52),
    row(Replace, 500, 84.62, 74.36),
    row(Replace, 1000, 84.45, 71.49),
];

/// The rows of table 7: a name, how its Penn tags start, and the paper's percentage of rare words.
pub const TABLE_7: [(&str, &str, f64); 9] = [
    ("proper noun", "NNP", 36.6),
    ("common noun", "NN", 26.3),
    ("adjective", "JJ", 19.2),
    ("verb", "VB", 14.8),
    ("adverb", "RB", 2.2),
    ("foreign word", "FW", 0.5),
    ("number", "CD", 0.1),
    ("interjection", "UH", 0.0),
    ("other", "", 0.0),
];

/// Clusters, and the mean and standard deviation of the parts of speech in one.
pub const TABLE_8: [(usize, f64, f64); 2] = [(500, 10.968, 3.247), (1000, 8.756, 3.062)];
