//! What the npm package calls. `npm/kozue.js` is the other side.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::analysis::Analysis;
use crate::analyzer::{Analyzer, Options};
use crate::ccgbank::Notation;
use crate::figure::{Kind, Row, Settings};
use crate::formats::export;
use crate::language::Language;
use crate::meaning::{Meaning, Style};
use crate::workbench::{Grammar, GrammarFile};
use crate::{limits, text};

#[derive(Default)]
pub struct Engine(Analyzer);

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct AnalyzeOptions {
    lang: Option<Language>,
    lines: bool,
    alternatives: usize,
    meaning: Option<Style>,
    notation: Notation,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct FigureOptions {
    figure: Kind,
    hide: Vec<Row>,
    arguments: bool,
    meaning: Option<Style>,
    ui: Option<Language>,
    notation: Notation,
}

impl AnalyzeOptions {
    fn sentences<'a>(&self, text: &'a str) -> Vec<&'a str> {
        match self.lines {
            true => text.lines().map(str::trim).filter(|line| !line.is_empty()).collect(),
            false => text::sentences(text).into_iter().map(|sentence| &text[sentence]).collect(),
        }
    }
}

/// Options come as JSON, as only that reader sees a key that is not expected.
fn options<T: DeserializeOwned>(json: &str) -> Result<T, String> {
    let options = serde_json::from_str(json).and_then(serde_json::from_value);
    options.map_err(|error| format!("bad options: {error}"))
}

impl Engine {
    /// The model files that this text needs and that are not loaded.
    pub fn missing(&self, text: &str, json: &str) -> Result<Vec<String>, String> {
        let asked: AnalyzeOptions = options(json)?;
        let language = |sentence| asked.lang.unwrap_or_else(|| text::detect(sentence).language);
        let lacking =
            asked.sentences(text).into_iter().map(language).filter(|&language| !self.0.has(language));
        let files: BTreeSet<_> = lacking.flat_map(Analyzer::files).collect();
        Ok(files.into_iter().map(ToString::to_string).collect())
    }

    pub fn load(&mut self, bytes: &[u8]) -> Result<(), String> {
        self.0.load(bytes).map(drop).map_err(|error| error.to_string())
    }

    /// Each sentence in the JSON of the command line.
    pub fn analyze(&self, text: &str, json: &str) -> Result<Vec<String>, String> {
        let asked: AnalyzeOptions = options(json)?;
        if asked.alternatives >= limits::READINGS {
            return Err(format!("bad options: alternatives is at most {}", limits::READINGS - 1));
        }
        let options = Options { language: asked.lang, alternatives: asked.alternatives, pins: Vec::new() };
        let analyses = match asked.lines {
            true => asked
                .sentences(text)
                .into_iter()
                .map(|line| self.0.analyze_sentence(line, &options))
                .collect(),
            false => self.0.analyze(text, &options),
        };
        let write = |analysis| {
            let written = asked.notation.apply(analysis).map_err(|error| error.to_string())?;
            export::json::sentence(analysis, &written, asked.meaning).map_err(|error| error.to_string())
        };
        analyses.map_err(|error| error.to_string())?.iter().map(write).collect()
    }
}

/// The analysis is the caller's own JSON, so it is checked before it is drawn.
pub fn svg(analysis: &str, json: &str) -> Result<String, String> {
    let FigureOptions { figure, hide, arguments, meaning, ui, notation } = options(json)?;
    let analysis: Analysis =
        export::json::read(analysis).map_err(|error| format!("not an analysis: {error}"))?;
    if !analysis.is_well_formed() {
        return Err("not an analysis: its words, tree and derivations do not fit together".into());
    }
    // The signs are built along Kojima's derivation.
    let notation = if figure.has_signs() { Notation::Kojima } else { notation };
    let drawn = notation.apply(&analysis).map_err(|error| error.to_string())?;
    let settings = Settings {
        interface: ui.unwrap_or(Language::English),
        hidden_rows: hide,
        argument_arcs: arguments,
        ..Settings::default()
    };
    let meant =
        meaning.map(|style| settings.with_meaning(&Meaning::new(&analysis, style), &analysis, &drawn));
    Ok(export::svg(&figure.draw(&drawn, &meant.unwrap_or(settings))))
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ParseOptions {
    rules: Option<Vec<String>>,
}

/// The lexicon's mistakes, and each line of the text in the JSON of `kozue parse`.
pub fn parse(text: &str, lexicon: &str, json: &str) -> Result<String, String> {
    let rules = match options::<ParseOptions>(json)?.rules {
        Some(names) => names.join(",").parse().map_err(|error| format!("bad options: {error}"))?,
        None => GrammarFile::read(lexicon).rules,
    };
    let grammar = Grammar::read(lexicon);
    let mistakes = grammar.mistakes().iter().map(|it| {
        let message = it.message.say(Language::English);
        serde_json::json!({ "line": it.line, "column": it.column, "warning": it.is_warning, "message": message })
    });
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let parses: Result<Vec<_>, _> =
        lines.map(|line| export::json::parse(&grammar.parse(line, rules))).collect();
    let sentences = parses.map_err(|error| error.to_string())?.join(",");
    Ok(format!(r#"{{"mistakes":{},"sentences":[{sentences}]}}"#, serde_json::Value::from_iter(mistakes)))
}
