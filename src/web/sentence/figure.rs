//! The words, derivation or tree of a sentence, and what choosing a word does there.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::rc::Rc;

use yew::prelude::*;

use super::notes;
use super::panel::WordPanel;
use crate::analysis::Analysis;
use crate::figure::{Kind, Settings};
use crate::language::Language;
use crate::web::display;
use crate::web::page::Page;
use crate::web::session::Action;
use crate::web::settings::shared::{EXERCISE, NOTATION, REDWOODS, REVEALED};
use crate::web::views::clusters::use_redwoods;
use crate::web::widgets::{FigureView, arrow};

#[derive(PartialEq, Properties)]
pub struct MainFigureProps {
    pub page: Page,
    pub index: usize,
    pub kind: Kind,
    pub analysis: Rc<Analysis>,
    /// The words in which this reading differs from the first.
    pub differing: BTreeSet<usize>,
    /// What to say right under the figure.
    pub remarks: Html,
    /// Not while the analysis of a newer text is on its way.
    pub is_current: bool,
    pub children: Html,
}

#[component]
pub fn MainFigure(props: &MainFigureProps) -> Html {
    let MainFigureProps { page, analysis, .. } = props;
    let (index, words) = (props.index, analysis.tokens.len());
    let (is_focus, is_exercise) = (index == page.session.focus, page.is_on(EXERCISE));
    let wants_types = page.is_on(REDWOODS) && analysis.lang == Language::English && !is_exercise;
    let types = use_redwoods(wants_types.then(|| analysis.clone()));
    let settings = Settings {
        contract: props.is_current,
        differing: props.differing.clone(),
        extra_row: types.value.as_ref().map(|types| ("Redwoods".into(), types.to_vec())),
        ..display::settings(page, index, words)
    };
    let next_hidden = settings.hidden_categories.first().copied();
    // Only the figure is converted: the word panel and its pins work on Kojima's categories.
    let notation = page.setting(NOTATION).unwrap_or_default();
    let converted = use_memo((notation, analysis.clone()), |(notation, analysis)| {
        notation.apply(analysis).map(|converted| match converted {
            Cow::Borrowed(_) => analysis.clone(),
            Cow::Owned(converted) => Rc::new(converted),
        })
    });
    let drawn = (*converted).as_ref().unwrap_or(analysis);
    let figure = use_memo((props.kind, drawn.clone(), settings), |(kind, analysis, settings)| {
        kind.draw(analysis, settings)
    });

    let chosen = display::chosen_token(page).filter(|&token| is_focus && !is_exercise && token < words);
    let onchoose = page.on(move |page, token| {
        page.session.dispatch(Action::Focus(index));
        match (is_exercise, is_focus) {
            (true, true) => display::reveal(page, token),
            (true, false) => display::reveal_only(page, [token]),
            (false, _) => display::choose_token(page, Some(token).filter(|_| chosen != Some(token))),
        }
    });
    let hint = match (is_focus && chosen.is_none(), is_exercise) {
        (false, _) => "",
        (true, true) => page.ui.say("Choose a word to reveal its category.", "語を選ぶと範疇が現れます。"),
        (true, false) => page.ui.say(
            "Choose a word for its other candidates. Point at a verb for its arguments, or at a category for its meaning.",
            "語を選ぶとほかの候補が、動詞を指すとその項が、範疇を指すとその意味が表示されます。",
        ),
    };
    html! {
        <>
            <FigureView {figure} {onchoose} {chosen} {hint}>
                if is_exercise && is_focus {
                    {exercise(page, next_hidden, words)}
                } else {
                    {props.children.clone()}
                }
            </FigureView>
            {props.remarks.clone()}
            if converted.is_err() {
                {notes::unconverted(page.ui)}
            }
            {types.status()}
            if let Some(token) = chosen {
                <WordPanel
                    page={page.clone()}
                    analysis={analysis.clone()}
                    {token}
                    lexical_type={types.value.as_ref().and_then(|types| types.get(token).cloned())}
                />
            }
        </>
    }
}

fn exercise(page: &Page, next_hidden: Option<usize>, words: usize) -> Html {
    let next = next_hidden.map(|token| page.on(move |page, _| display::reveal(page, token)));
    let all = next_hidden.map(|_| page.on(move |page, _| display::reveal_only(page, 0..words)));
    let again = page.is_on(REVEALED).then(|| page.on(|page, _| page.set(REVEALED, None)));
    let button = |class: &'static str, label: &'static str, onclick: Option<Callback<MouseEvent>>| html!(<button {class} aria-disabled={onclick.is_none().to_string()} {onclick}>{label}</button>);
    html! {
        <div class="row">
            {button("reveal primary", page.ui.say("Reveal next", "次の答え"), next)}
            {button("", page.ui.say("Reveal all", "すべての答え"), all)}
            {arrow("↺", page.ui.say("Hide them again", "もう一度隠す"), again)}
        </div>
    }
}
