//! What a caller may ask of the analyzer.

use serde::{Deserialize, Serialize};

use crate::analysis::Pin;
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
