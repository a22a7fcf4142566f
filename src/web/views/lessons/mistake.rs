//! Why a file is no lesson.

use crate::language::Language;

#[derive(Debug, PartialEq)]
pub struct Mistake {
    pub line: usize,
    pub why: Why,
}

/// In both languages, as a lesson is read once and the reader may change the page's language later.
#[derive(Debug, PartialEq)]
pub struct Why {
    english: String,
    japanese: String,
}

impl Mistake {
    pub fn message(&self, path: &str, ui: Language) -> String {
        let Self { line, why: Why { english, japanese } } = self;
        ui.say(format!("{path}, line {line}: {english}."), format!("{path} の {line} 行目: {japanese}。"))
    }
}

pub fn why(english: impl Into<String>, japanese: impl Into<String>) -> Why {
    Why { english: english.into(), japanese: japanese.into() }
}

pub fn not_among(found: &str, choices: &str) -> Why {
    let found: String = found.chars().take(40).collect();
    why(
        format!("“{found}” cannot stand here; write one of: {choices}"),
        format!("ここに「{found}」は書けません。書けるのは {choices} です"),
    )
}
