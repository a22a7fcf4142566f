//! The `clusters` view.

use std::rc::Rc;

use yew::prelude::*;

use crate::analyzer::Analysis;
use crate::language::Language;
use crate::web::awaited::{Awaited, use_awaited};
use crate::web::interface::Interface;
use crate::web::page::{Page, View, ViewProps};

#[component]
pub fn ClustersView(props: &ViewProps) -> Html {
    let _ = (&props.page, &props.analysis);
    Html::default()
}

/// The Redwoods lexical type of each word of an English analysis. `None` loads nothing.
#[hook]
pub fn use_redwoods(analysis: Option<Rc<Analysis>>) -> Awaited<Vec<String>> {
    use_awaited(analysis, |_| async { Ok(Rc::default()) })
}

/// A lexical type in plain words, for the panel of the chosen word.
pub fn redwoods_gloss(lexical_type: &str, _: Interface) -> String {
    lexical_type.into()
}

/// Opens the explorer at a word.
pub fn explore(page: &Page, word: &str, language: Language) {
    page.open(View::Clusters, &[("word", word), ("table", language.code())]);
}
