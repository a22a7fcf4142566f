//! Text in, analyses out: the one call that the page, the command line and the library share.

mod analysis;
mod options;

pub use analysis::{Analysis, Candidate, Note, Token};
pub use options::{Options, Pin};

use crate::language::Language;
use crate::model::ModelError;

/// Analyses text in the languages whose models it holds.
#[derive(Default)]
pub struct Analyzer {}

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

impl Analyzer {
    /// Adds the model in `bytes`, a file such as `www/models/en.kzm`, and tells its language.
    pub fn load(&mut self, _bytes: &[u8]) -> Result<Language, ModelError> {
        Err(ModelError::Damaged)
    }

    /// Whether the model of a language is at hand.
    pub fn has(&self, _language: Language) -> bool {
        false
    }

    /// Analyses `text` as exactly one sentence.
    pub fn analyze_sentence(&self, _text: &str, options: &Options) -> Result<Analysis, AnalysisError> {
        Err(AnalysisError::NoModel(options.language.unwrap_or(Language::English)))
    }
}
