//! The tree of HPSG signs, beside the matrix of the chosen word or phrase.

mod panel;

use std::rc::Rc;

use yew::prelude::*;

use super::folds;
use crate::analysis::Analysis;
use crate::figure::hpsg::Signs;
use crate::figure::scene::{Part, Scene};
use crate::figure::{Detail, Kind, Settings};
use crate::hpsg::Parse;
use crate::web::display;
use crate::web::page::{Page, ViewProps};
use crate::web::settings::shared::NO_STOP;
use crate::web::settings::{Key, Named};
use crate::web::widgets::{FigureView, Fit, switch, use_room};

/// The chosen sign's number, if it is a phrase. The chosen word is its first.
const SIGN: Key<usize> = Key::new("sign");
/// What the tree's nodes show.
const NODES: Key<Detail> = Key::new("nodes");
/// A longer sentence opens with labels, as a tree of matrices would not fit a screen.
const MATRIX_WORDS: usize = 6;

impl Named for Detail {
    const NAMES: &[(Self, &str)] = &[(Self::Matrices, "matrices"), (Self::Labels, "labels")];
}

#[component]
pub fn HpsgView(ViewProps { page, analysis, beside }: &ViewProps) -> Html {
    match analysis {
        Some(analysis) if !analysis.derivations.is_empty() => {
            let trimmed = |analysis| display::trimmed(analysis, page.is_on(NO_STOP));
            html!(<SignTree page={page.clone()} analysis={trimmed(analysis)} beside={beside.as_ref().map(trimmed)} />)
        }
        _ => {
            let hint = page
                .ui
                .say("An imported tree has no HPSG signs.", "読み込んだ木には HPSG の構造がありません。");
            html!(<p class="hint">{hint}</p>)
        }
    }
}

#[derive(PartialEq, Properties)]
struct SignTreeProps {
    page: Page,
    analysis: Rc<Analysis>,
    beside: Option<Rc<Analysis>>,
}

#[component]
fn SignTree(SignTreeProps { page, analysis, beside }: &SignTreeProps) -> Html {
    let signs = Signs::new(analysis);
    let settings = Settings { interface: page.ui, ..Settings::default() };
    let detail = match page.setting(NODES) {
        Some(detail) => detail,
        None if !page.is_on(NODES) && analysis.tokens.len() <= MATRIX_WORDS => Detail::Matrices,
        None => Detail::Labels,
    };
    let (ruler, room) = use_room(true);
    let inputs = (
        analysis.clone(),
        beside.clone(),
        Settings { detail, ..settings.clone() },
        room,
        display::folded(page),
    );
    let scene = use_memo(inputs, |(first, second, settings, room, folded)| {
        let part = |analysis| Part { analysis, settings: settings.clone() };
        Scene::new(Kind::Hpsg, part(first), second.as_deref().map(part), *room, folded.clone())
    });
    let chosen = chosen(page, &signs.parse);
    let firsts: Vec<_> =
        signs.parse.phrases().map(|phrase| (phrase.span.start, phrase.schema.is_some())).collect();
    let onchoose = page.on(move |page, number: usize| {
        let Some(&(word, is_phrase)) = firsts.get(number) else { return };
        display::choose_token(page, Some(word));
        page.set(SIGN, is_phrase.then_some(number));
    });
    let show = |label, wanted| {
        switch(label, detail == wanted, page.on(move |page, _| page.set(NODES, Some(wanted))))
    };
    let phrase = chosen.and_then(|number| signs.parse.phrases().nth(number));
    let fold = phrase
        .filter(|phrase| phrase.daughters.len() > 1)
        .map(|phrase| folds::button(page, &scene, &phrase.span));
    let is_short = beside.is_none() && analysis.tokens.len() <= MATRIX_WORDS + 2;
    html! {
        <div class={classes!("hpsg", is_short.then_some("short"))}>
            <div class="hpsg-tree">
                {ruler}
                {shortfall(page, &signs.parse)}
                <FigureView figure={scene.figure.clone()} {onchoose} {chosen} attribute="data-sign" fit={Fit::Whole}>
                    <div class="row" role="group" aria-label={page.ui.say("Nodes", "節点の表示")}>
                        {show(page.ui.say("Matrices", "素性構造"), Detail::Matrices)}
                        {show(page.ui.say("Labels", "ラベル"), Detail::Labels)}
                    </div>
                    {fold}
                    {folds::unfold_all(page, &scene)}
                </FigureView>
            </div>
            {phrase.map(|phrase| panel::of(page, analysis, &signs, phrase, &settings))}
        </div>
    }
}

/// The chosen phrase, or else the chosen word, or else the word that heads the sentence.
fn chosen(page: &Page, parse: &Parse) -> Option<usize> {
    let token = display::chosen_token(page);
    let starts_there =
        |&number: &usize| parse.phrases().nth(number).is_some_and(|it| Some(it.span.start) == token);
    let word =
        |token| parse.phrases().position(|phrase| phrase.schema.is_none() && phrase.span.start == token);
    let head = || {
        let largest = parse.trees.iter().max_by_key(|tree| tree.span.len());
        word(std::iter::successors(largest, |phrase| phrase.daughters.get(phrase.head)).last()?.span.start)
    };
    let phrase = page.setting(SIGN).filter(starts_there);
    phrase.or_else(|| word(token?)).or_else(head)
}

fn shortfall(page: &Page, parse: &Parse) -> Option<Html> {
    let message = match parse.trees.len() {
        _ if parse.is_complete() => return None,
        1 => page.ui.say(
            "The schemas lead to one sign, but it still has something to fill.",
            "スキーマで一つにまとまりますが、まだ満たされていない素性があります。",
        ),
        _ => page.ui.say(
            "No schema joins these phrases: their feature structures do not unify.",
            "これらの句を結ぶスキーマはありません。素性構造が単一化しないためです。",
        ),
    };
    Some(html!(<p class="note">{message}</p>))
}
