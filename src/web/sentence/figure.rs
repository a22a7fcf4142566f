//! The words, derivation or tree of a sentence, and what choosing a word or a phrase does there.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::rc::Rc;

use yew::prelude::*;

use super::clusters::use_cluster_words;
use super::meaning::{self, use_meaning};
use super::panel::WordPanel;
use super::{notes, tools};
use crate::analysis::Analysis;
use crate::ccgbank::Notation;
use crate::figure::scene::{Part, Scene};
use crate::figure::{Differences, Kind, Settings};
use crate::language::Language;
use crate::web::display;
use crate::web::page::Page;
use crate::web::session::Action;
use crate::web::settings::Ordinal;
use crate::web::settings::shared::{NO_STOP, NOTATION, PHRASE, PRESENT, REDWOODS};
use crate::web::views::clusters::use_redwoods;
use crate::web::views::folds;
use crate::web::widgets::{FigureView, Fit, use_room};

#[derive(PartialEq, Properties)]
pub struct MainFigureProps {
    pub page: Page,
    pub index: usize,
    pub kind: Kind,
    pub analysis: Rc<Analysis>,
    pub beside: Option<Rc<Analysis>>,
    /// The words in which this reading differs from the first.
    pub differing: BTreeSet<usize>,
    /// What to say right under the figure.
    pub remarks: Html,
    /// Not while the analysis of a newer text is on its way.
    pub is_current: bool,
    pub children: Html,
}

/// An analysis as it is drawn.
#[derive(Clone, PartialEq)]
pub struct Drawn {
    pub analysis: Rc<Analysis>,
    /// Whether it had to stay in Kojima's notation.
    is_unconverted: bool,
}

/// Only the figure is converted: the word panel and its pins work on Kojima's categories.
#[hook]
pub fn use_drawn(page: &Page, kind: Kind, analysis: Option<Rc<Analysis>>) -> Option<Drawn> {
    let notation = page.setting(NOTATION).filter(|_| !kind.has_signs()).unwrap_or(Notation::Kojima);
    let drawn = use_memo((analysis, notation, page.is_on(NO_STOP)), |(analysis, notation, hides_stop)| {
        let trimmed = display::trimmed(analysis.as_ref()?, *hides_stop);
        let (converted, is_unconverted) = match notation.apply(&trimmed) {
            Ok(Cow::Owned(converted)) => (Some(Rc::new(converted)), false),
            result => (None, result.is_err()),
        };
        Some(Drawn { analysis: converted.unwrap_or(trimmed), is_unconverted })
    });
    (*drawn).clone()
}

#[component]
pub fn MainFigure(props: &MainFigureProps) -> Html {
    let &MainFigureProps { ref page, ref analysis, index, .. } = props;
    let (kind, is_focus) = (tools::kind(page, props.kind), index == page.session.focus);
    let (ruler, room) = use_room(!page.is_on(PRESENT));
    let types =
        use_redwoods((page.is_on(REDWOODS) && analysis.lang == Language::English).then(|| analysis.clone()));
    let drawn = [use_drawn(page, kind, Some(analysis.clone())), use_drawn(page, kind, props.beside.clone())];
    let [first_words, second_words] =
        [use_cluster_words(page, Some(analysis)), use_cluster_words(page, props.beside.as_ref())];
    let steps = drawn.iter().flatten().map(|drawn| tools::count_steps(&drawn.analysis)).max().unwrap_or(0);
    let steps_made = tools::steps_made(page, kind, steps).filter(|_| is_focus);
    let shared = Settings { contract: props.is_current, steps_made, ..display::settings(page) };
    let first = Settings {
        differences: Differences { words: props.differing.clone(), ..Differences::default() },
        extra_row: types.value.as_ref().map(|types| ("Redwoods".into(), types.to_vec())),
        pins: page.session.sentences.get(index).map(|sentence| sentence.pins.clone()).unwrap_or_default(),
        cluster_words: first_words,
        ..shared.clone()
    };
    let second = Settings { cluster_words: second_words, ..shared };
    let meanings = [use_meaning(page, kind, Some(analysis)), use_meaning(page, kind, props.beside.as_ref())];
    let settings = [(first, 0), (second, 1)].map(|(settings, side)| match (&*meanings[side], &drawn[side]) {
        (Some(meant), Some(drawn)) => settings.with_meaning(&meant.meaning, &meant.analysis, &drawn.analysis),
        _ => settings,
    });
    let has_terms = !settings[0].meanings.is_empty();
    // A derivation that is shown step by step has every step.
    let folded = display::folded(page).filter(|_| is_focus).or(steps_made.map(|_| Vec::new()));
    let scene =
        use_memo((kind, drawn.clone(), settings, room, folded), |(kind, drawn, settings, room, folded)| {
            let part = |side: usize| {
                Some(Part { analysis: &drawn[side].as_ref()?.analysis, settings: settings[side].clone() })
            };
            part(0).map(|first| Rc::new(Scene::new(*kind, first, part(1), *room, folded.clone())))
        });
    let Some(scene) = (*scene).clone() else { return Html::default() };

    let chosen = display::chosen_token(page).filter(|&token| is_focus && token < analysis.tokens.len());
    let onchoose = page.on(move |page, token| {
        page.session.dispatch(Action::Focus(index));
        display::choose_token(page, Some(token).filter(|_| chosen != Some(token)));
    });
    let chosen_phrase = page.setting(PHRASE).map(|Ordinal(phrase)| phrase).filter(|_| is_focus);
    let onphrase = {
        let scene = scene.clone();
        page.on(move |page, number: usize| {
            page.session.dispatch(Action::Focus(index));
            match scene.phrases.get(number).filter(|it| it.branches && scene.folded.contains(&it.span)) {
                Some(folded) => display::toggle_fold(page, &scene.folded, folded.span.clone()),
                None => display::choose_phrase(page, Some(number).filter(|_| chosen_phrase != Some(number))),
            }
        })
    };
    let phrase = chosen_phrase.and_then(|number| scene.phrases.get(number));
    let fit = if kind == Kind::Words && room.scrolls { Fit::Width } else { Fit::Whole };
    let hint = if is_focus && chosen.is_none() { hint(kind, page.ui) } else { "" };
    html! {
        <div class={classes!((kind == Kind::Derivation).then_some("downwards"))}>
            {ruler}
            {tools::above(page, kind, steps, is_focus)}
            <FigureView figure={scene.figure.clone()} {onchoose} {chosen} {onphrase} {chosen_phrase} {hint} {fit}>
                {phrase.filter(|phrase| phrase.span.len() > 1).map(|phrase| folds::button(page, &scene, &phrase.span))}
                {props.children.clone()}
                if is_focus {
                    {tools::below(page, kind, drawn[0].as_ref().map(|drawn| &drawn.analysis))}
                    {folds::unfold_all(page, &scene)}
                }
            </FigureView>
            {props.remarks.clone()}
            if drawn.iter().flatten().any(|drawn| drawn.is_unconverted) {
                {notes::unconverted(page.ui)}
            }
            {types.status()}
            if has_terms && let Some(meant) = &*meanings[0] {
                {meaning::reductions(page, meant, chosen_phrase)}
            }
            if let Some(token) = chosen {
                <WordPanel
                    page={page.clone()}
                    analysis={analysis.clone()}
                    {token}
                    lexical_type={types.value.as_ref().and_then(|types| types.get(token).cloned())}
                />
            }
        </div>
    }
}

fn hint(kind: Kind, ui: Language) -> &'static str {
    match kind {
        Kind::Words => ui.say(
            "Point at any label to have it explained. Choose a word to correct it.",
            "ラベルを指すと説明が出ます。語を選ぶと訂正できます。",
        ),
        _ => ui.say(
            "Point at any label to have it explained. Choose a word to correct it, or a phrase to fold it.",
            "ラベルを指すと説明が出ます。語を選ぶと訂正でき、句を選ぶと折りたためます。",
        ),
    }
}
