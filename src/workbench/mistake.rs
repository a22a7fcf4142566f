//! What is wrong with a line of a lexicon.

use std::fmt;

use crate::language::Language;

/// A statement in English and in Japanese.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message([String; 2]);

pub fn message(english: impl Into<String>, japanese: impl Into<String>) -> Message {
    Message([english.into(), japanese.into()])
}

impl Message {
    pub fn say(&self, ui: Language) -> &str {
        ui.say(&self.0[0], &self.0[1])
    }
}

/// A fault in a lexicon. It is displayed as `3:12: …`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
    /// A warning leaves its line in force. Any other mistake leaves it out.
    pub is_warning: bool,
    pub(crate) message: Message,
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.is_warning { "warning: " } else { "" };
        write!(f, "{}:{}: {kind}{}", self.line, self.column, self.message.say(Language::English))
    }
}
