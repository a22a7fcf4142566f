//! The language that the page speaks, which need not be that of the text.

use yew::prelude::*;

use super::browser;
use crate::language::Language;

const STORED: &str = "kozue-interface";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interface(pub Language);

impl Interface {
    /// The reader's last choice, or else the browser's language.
    pub fn preferred() -> Self {
        let code = browser::recall(STORED).or_else(|| browser::window().navigator().language());
        Self(code.and_then(|code| Language::from_code(code.get(..2)?)).unwrap_or(Language::English))
    }

    pub fn remember(self) {
        browser::remember(STORED, self.0.code());
    }

    pub fn say<T>(self, english: T, japanese: T) -> T {
        match self.0 {
            Language::English => english,
            Language::Japanese => japanese,
        }
    }
}

#[hook]
pub fn use_interface() -> Interface {
    use_context().unwrap_or(Interface(Language::English))
}
