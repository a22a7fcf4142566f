//! The shipped models, through the library's public API.

#![cfg(feature = "shipped")]

mod awkward;
mod classroom;
mod laws;
mod models;
mod readings;
mod snapshots;
mod textbook;
mod textbook_japanese;
mod warnings;

use std::sync::LazyLock;

use kozue::{Analysis, Analyzer, Options, Token};

static ANALYZER: LazyLock<Analyzer> = LazyLock::new(Analyzer::shipped);

fn analyze(text: &str) -> Analysis {
    ANALYZER.analyze_sentence(text, &Options::default()).unwrap()
}

fn forms(analysis: &Analysis) -> Vec<&str> {
    analysis.tokens.iter().map(|token| token.form.as_str()).collect()
}

fn category(token: &Token) -> String {
    token.category.as_ref().unwrap().to_string()
}

/// A word's category, features aside.
fn plain_category(token: &Token) -> String {
    category(token).split(['[', ']']).step_by(2).collect()
}

fn head_form<'a>(analysis: &'a Analysis, token: &Token) -> &'a str {
    token.head.checked_sub(1).map_or("ROOT", |head| &analysis.tokens[head].form)
}

fn token<'a>(analysis: &'a Analysis, form: &str) -> &'a Token {
    analysis.tokens.iter().find(|token| token.form == form).unwrap()
}
