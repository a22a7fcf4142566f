//! Brown clusters: the explorer, Yoshizawa's experiment, and the layer of Redwoods lexical types.

mod chart;
mod experiment;
mod explorer;
mod gloss;
mod merging;
mod neighbours;
mod paths;

use std::rc::Rc;

use yew::prelude::*;

use super::choice::Choice;
use super::paper::{self, Paper};
use crate::analysis::Analysis;
use crate::language::Language;
use crate::web::awaited::{Awaited, use_job};
use crate::web::jobs::clusters::Clusters;
use crate::web::page::ViewProps;
use experiment::Experiment;
use explorer::{Explorer, PART, Part};
pub use neighbours::Neighbours;

#[component]
pub fn ClustersView(ViewProps { page, .. }: &ViewProps) -> Html {
    let options = vec![
        (Part::Tree, page.ui.say("The tree", "クラスタの木")),
        (Part::Merging, page.ui.say("Watch words merge", "併合を見る")),
    ];
    let part = Choice { key: PART, label: page.ui.say("Part", "項目"), options };
    html! {
        <div class="clusters">
            <h2>{page.ui.say("Brown clusters", "Brown クラスタ")}</h2>
            {paper::opening(page, Paper::Yoshizawa)}
            <div class="parts">{part.buttons(page)}</div>
            if part.chosen(page) == Part::Merging {
                <merging::Watch page={page.clone()} />
            } else {
                <Explorer page={page.clone()} />
                <Experiment page={page.clone()} />
            }
        </div>
    }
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
