//! Brown clusters: the explorer, Yoshizawa's experiment, and the layer of Redwoods lexical types.

mod chart;
mod experiment;
mod explorer;
mod gloss;
mod neighbours;

use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::Analysis;
use crate::language::Language;
use crate::web::awaited::{Awaited, use_job};
use crate::web::jobs::clusters::Clusters;
use crate::web::page::ViewProps;
use experiment::Experiment;
use explorer::Explorer;
pub use neighbours::Neighbours;

#[component]
pub fn ClustersView(ViewProps { page, .. }: &ViewProps) -> Html {
    html!(<><Explorer page={page.clone()} /><Experiment page={page.clone()} /></>)
}

/// The Redwoods lexical type of each word of an English analysis. `None` loads nothing.
#[hook]
pub fn use_redwoods(analysis: Option<Rc<Analysis>>) -> Awaited<Vec<String>> {
    let words = |analysis: Rc<Analysis>| {
        analysis.tokens.iter().map(|token| (token.form.clone(), token.xpos.clone())).collect::<Vec<_>>()
    };
    use_job::<Clusters>(analysis.filter(|analysis| analysis.lang == Language::English).map(words))
}

/// A lexical type in plain words, for the panel of the chosen word.
pub fn redwoods_gloss(lexical_type: &str, ui: Language) -> String {
    gloss::gloss(lexical_type, ui).unwrap_or_default()
}
