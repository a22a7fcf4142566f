//! Analysing one sentence.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::analyzer::{Analysis, AnalysisError, Analyzer, Options};
use crate::language::Language;

#[derive(Default)]
pub struct Analyze(Analyzer);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub text: String,
    /// That of the models to load: the one in `options`, or else the one detected.
    pub language: Language,
    pub options: Options,
}

impl Job for Analyze {
    const NAME: &'static str = "analysis";
    type Request = Request;
    /// `None` if no parse obeys the pins.
    type Response = Option<Analysis>;

    fn files(request: &Request) -> Vec<String> {
        Analyzer::files(request.language).iter().map(|name| format!("models/{name}")).collect()
    }

    fn load(&mut self, _: &str, bytes: &[u8]) -> Result<(), String> {
        self.0.load(bytes).map(drop).map_err(|error| error.to_string())
    }

    fn run(&mut self, request: Request) -> Result<Option<Analysis>, String> {
        match self.0.analyze_sentence(&request.text, &request.options) {
            Err(AnalysisError::Pins) => Ok(None),
            result => result.map(Some).map_err(|error| error.to_string()),
        }
    }
}
