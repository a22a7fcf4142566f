//! The language that the page speaks, which need not be that of the text.

use yew::prelude::*;

use super::browser;
use crate::language::Language;

const STORED: &str = "kozue-interface";

/// The reader's last choice, or else the browser's language.
pub fn preferred() -> Language {
    let code = browser::recall(STORED).or_else(|| browser::window().navigator().language());
    code.and_then(|code| Language::from_code(code.get(..2)?)).unwrap_or(Language::English)
}

pub fn remember(ui: Language) {
    browser::remember(STORED, ui.code());
}

#[hook]
pub fn use_interface() -> Language {
    use_context().unwrap_or(Language::English)
}

/// The language that the page now speaks, for code outside any component.
pub fn current() -> Language {
    let code = browser::document().document_element().and_then(|root| root.get_attribute("lang"));
    code.and_then(|code| Language::from_code(&code)).unwrap_or(Language::English)
}
