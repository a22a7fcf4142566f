//! What the derivation and the tree offer beside their figures: a step at a time, another tree, brackets.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::meaning;
use crate::analysis::Analysis;
use crate::ccg::Derivation;
use crate::figure::{Kind, Phrases};
use crate::formats::export::brackets;
use crate::web::browser;
use crate::web::page::Page;
use crate::web::settings::shared::PHRASE;
use crate::web::settings::{Key, Named, On};
use crate::web::views::transport::{self, Transport};
use crate::web::widgets::{Menu, notify, switch};

/// The tree that the view of that name draws.
const TREE: Key<Kind> = Key::new("tree");
const STEPWISE: Key<On> = Key::new("stepwise");

impl Named for Kind {
    const NAMES: &[(Self, &str)] = &[(Self::Tree, "ccg"), (Self::Phrases, "phrases")];
}

/// The figure that a view draws, of those that it may.
pub fn kind(page: &Page, usual: Kind) -> Kind {
    page.setting(TREE).filter(|_| usual == Kind::Tree).unwrap_or(usual)
}

pub fn count_steps(analysis: &Analysis) -> usize {
    analysis.derivations.iter().flat_map(Derivation::nodes).filter(|node| !node.children().is_empty()).count()
}

/// How many of so many steps are on show, if they come one by one.
pub fn steps_made(page: &Page, kind: Kind, steps: usize) -> Option<usize> {
    (kind == Kind::Derivation && page.is_on(STEPWISE)).then(|| transport::step(page, steps + 1))
}

pub fn above(page: &Page, kind: Kind, steps: usize, is_focus: bool) -> Option<Html> {
    steps_made(page, kind, steps)
        .filter(|_| is_focus)
        .map(|_| html!(<Transport page={page.clone()} count={steps + 1} />))
}

pub fn below(page: &Page, kind: Kind, analysis: Option<&Rc<Analysis>>) -> Option<Html> {
    let (analysis, ui) = (analysis.filter(|analysis| !analysis.derivations.is_empty())?, page.ui);
    let tree = |label, wanted: Kind| {
        let onclick = page.on(move |page, _| {
            page.set(TREE, Some(wanted).filter(|_| wanted != Kind::Tree));
            page.set(PHRASE, None);
        });
        switch(label, kind == wanted, onclick)
    };
    let stepwise = page.on(|page, _| {
        page.toggle(STEPWISE);
        transport::rewind(page);
    });
    Some(match kind {
        Kind::Words | Kind::Hpsg => return None,
        Kind::Derivation => html! {
            <>
                {switch(ui.say("Step by step", "一歩ずつ"), page.is_on(STEPWISE), stepwise)}
                {meaning::switches(page)}
            </>
        },
        Kind::Tree | Kind::Phrases => html! {
            <div class="row" role="group" aria-label={ui.say("Kind of tree", "木の種類")}>
                {tree("CCG", Kind::Tree)}
                {tree("S, NP, VP", Kind::Phrases)}
                if kind == Kind::Tree {
                    {meaning::switches(page)}
                } else {
                    <Menu label={ui.say("Brackets", "括弧表記")}>
                        {copy(page, analysis, ui.say("Copy for jsSyntaxTree", "jsSyntaxTree 用にコピー"), brackets::plain)}
                        {copy(page, analysis, ui.say("Copy for LaTeX's forest", "LaTeX の forest 用にコピー"), brackets::forest)}
                    </Menu>
                }
            </div>
        },
    })
}

fn copy(page: &Page, analysis: &Rc<Analysis>, label: &'static str, write: fn(&Phrases) -> String) -> Html {
    let (analysis, ui) = (analysis.clone(), page.ui);
    let onclick = move |_| {
        let text = write(&Phrases::new(&analysis));
        spawn_local(async move {
            notify(match browser::copy_text(&text).await {
                Ok(()) => ui.say("Brackets copied.", "括弧表記をコピーしました。"),
                Err(_) => ui.say(
                    "The browser does not allow copying here. Export the text as brackets instead.",
                    "ブラウザがコピーを許可しません。括弧表記で書き出してください。",
                ),
            });
        });
    };
    html!(<button {onclick}>{label}</button>)
}
