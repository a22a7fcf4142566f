//! The lexicon browser.

use yew::prelude::*;

use crate::language::Language;
use crate::web::page::{Page, PageProps, View};

/// Opens the browser at a word.
pub fn look_up(page: &Page, word: &str, language: Language) {
    page.open(View::Lexicon, &[("entry", word), ("lexicon", language.code())]);
}

#[component]
pub fn LexiconView(_: &PageProps) -> Html {
    Html::default()
}
