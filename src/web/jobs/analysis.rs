//! Analysing one sentence.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::analysis::Analysis;
use crate::analyzer::{AnalysisError, Analyzer, Options};
use crate::formats::export::json;
use crate::language::Language;
use crate::web::fault::Fault;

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
    /// JSON, which crosses to the page sooner than an object does. `None` if a pin names no word.
    type Response = Option<String>;

    fn files(request: &Request) -> Vec<String> {
        Analyzer::files(request.language).iter().map(|name| format!("models/{name}")).collect()
    }

    fn load(&mut self, _: &str, bytes: &[u8]) -> Result<(), String> {
        self.0.load(bytes).map(drop).map_err(|error| error.to_string())
    }

    fn run(&mut self, request: Request) -> Result<Option<String>, String> {
        match self.0.analyze_corrected(&request.text, &request.options) {
            Err(AnalysisError::Pins) => Ok(None),
            Err(error) => Err(error.to_string()),
            Ok(analysis) => serde_json::to_string(&analysis).map(Some).map_err(|error| error.to_string()),
        }
    }
}

/// Runs a request in the worker. `None` if a pin names no word.
pub async fn run(request: &Request) -> Result<Option<Analysis>, Fault> {
    let Some(json) = super::run::<Analyze>(request).await? else { return Ok(None) };
    json::read(&json).map(Some).map_err(|error| Fault::Job(error.to_string()))
}
