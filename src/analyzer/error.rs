//! Why a sentence has no analysis.

use crate::language::Language;

/// Why a sentence has no analysis.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum AnalysisError {
    /// The sentence's language has no model yet.
    #[error("the model for {} is not loaded", .0.code())]
    NoModel(Language),
    /// The sentence holds only white space.
    #[error("the sentence has no words")]
    Empty,
    /// The pins contradict the grammar or each other.
    #[error("no parse obeys the pins")]
    Pins,
}
