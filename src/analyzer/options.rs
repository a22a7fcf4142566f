//! What a caller may ask of the analyzer.

use serde::{Deserialize, Serialize};

use crate::ccg::Category;
use crate::language::Language;

/// Choices for an analysis. The default detects the language and finds the best reading.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// Overrides detection.
    pub language: Option<Language>,
    /// How many readings to look for after the best.
    pub alternatives: usize,
    /// Choices that every reading must obey.
    pub pins: Vec<Pin>,
}

/// A reader's choice for one word. Words are counted from 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Pin {
    /// The word has this category.
    Category {
        /// The word.
        token: usize,
        /// Its category.
        category: Category,
    },
    /// The word depends on this one. In Japanese each morpheme stands for its bunsetsu.
    Head {
        /// The dependent.
        token: usize,
        /// Its head, or `None` to make it the root.
        head: Option<usize>,
    },
}
