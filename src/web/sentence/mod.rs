//! One sentence of the reader's text: its figure, its readings, and the panel of the chosen word.

mod choices;
mod clusters;
mod corrections;
mod exercise;
mod figure;
mod meaning;
mod notes;
mod panel;
mod stepper;
mod tools;

use std::collections::BTreeSet;
use std::rc::Rc;

use yew::prelude::*;

use super::awaited::use_awaited;
use super::page::{Page, View};
use super::session::{Action, Sentence};
use super::views::left_corner::{InductionView, LeftCornerView};
use super::views::{extraction::ExtractionView, hpsg::HpsgView, kakari::KakariView};
use super::{beside, display, readings};
use crate::analysis::{Analysis, Difference};
use crate::exercise::Task;
use crate::figure::Alignment;
use exercise::SentenceExercise;
use figure::MainFigure;
pub use stepper::Stepper;

#[derive(PartialEq, Properties)]
pub struct SentenceProps {
    pub page: Page,
    pub index: usize,
    pub sentence: Sentence,
    /// Whether others stand above or below it.
    pub is_numbered: bool,
}

#[component]
pub fn SentenceView(SentenceProps { page, index, sentence, is_numbered }: &SentenceProps) -> Html {
    let (index, is_focus, is_imported) = (*index, *index == page.session.focus, sentence.is_imported());
    let task = display::exercise(page);
    // Fetched beside the model, so that the first figure has them.
    let _names = clusters::use_names(page, Some(sentence.language()).filter(|_| !is_imported));
    let second = beside::sentence(&page.session).filter(|_| is_focus && task.is_none());
    let second = use_awaited(second, |sentence| async move { readings::on_show(&sentence).await });
    let saved = use_memo(sentence.clone(), readings::saved);
    let asked =
        (!is_imported && !sentence.is_too_long()).then(|| Sentence { saved: None, ..sentence.clone() });
    let today = use_awaited(asked, |sentence| async move { readings::todays(&sentence).await.map(Rc::new) });
    let todays = today.value.as_ref().map(|reading| &reading.analysis);
    // Where they agree today's is shown, as only it has the candidates.
    let saved =
        (*saved).as_ref().filter(|saved| !todays.is_some_and(|todays| readings::agree(saved, todays)));

    let choose = |reading, pins: Vec<_>| {
        page.on(move |page, _| {
            page.session.dispatch(Action::Focus(index));
            page.session.dispatch(Action::Choose(reading, pins.clone()));
        })
    };
    let offer = match saved {
        Some(_) if is_imported => notes::imported(page.ui, choose(0, Vec::new())),
        Some(_) if todays.is_some() => {
            notes::outdated(page.ui, choose(sentence.reading, sentence.pins.clone()))
        }
        None if today.value.as_ref().is_some_and(|reading| !reading.obeys_pins) => {
            notes::disobeyed(page.ui, choose(0, Vec::new()))
        }
        _ => Html::default(),
    };
    let pins = sentence.pins.clone();
    let onreading =
        page.on(move |page, reading| page.session.dispatch(Action::Choose(reading, pins.clone())));
    let draw = |analysis: &Rc<Analysis>, first: Option<&Analysis>, is_current| {
        if let Some(task) = task {
            let has_no_columns = matches!(task, Task::Steps | Task::Depths);
            let heading = has_no_columns
                .then(|| html!(<div class="unseen">{words(analysis, &BTreeSet::new(), is_current)}</div>));
            return html!(<>{heading}<SentenceExercise page={page.clone()} analysis={analysis.clone()} {task} {is_current} /></>);
        }
        let difference = first.map(|first| Difference::between(analysis, first, page.ui)).unwrap_or_default();
        // The dictionary steps through analyses of its own.
        let stepper = (is_focus && saved.is_none() && page.session.view != View::Kakari)
            .then(|| html!(<Stepper page={page.clone()} sentence={sentence.clone()} onreading={onreading.clone()} />));
        let stepper = html!(<>{stepper}{is_focus.then(|| undo(page, sentence))}</>);
        let beside = second.value.clone().or(second.stale.clone());
        let others = beside.as_ref().and_then(|beside| notes::of_second(beside, analysis, page.ui));
        let remarks = html!(<>{notes::of(analysis, &difference, page.ui)}{others}{second.status()}</>);
        body(
            page,
            Shown { index, analysis, beside, differing: difference.words, is_current, stepper, remarks },
        )
    };
    let contents = match saved {
        _ if sentence.is_too_long() => notes::too_long(page.ui),
        Some(saved) => super::awaited::frame(Html::default(), false, Some(draw(saved, None, true))),
        None => {
            today.show(|reading| draw(&reading.analysis, reading.first.as_deref(), today.value.is_some()))
        }
    };
    let is_one_of_many = *is_numbered;
    let label = page.ui.say(format!("Sentence {}", index + 1), format!("第 {} 文", index + 1));
    html! {
        <article class={classes!("sentence", is_focus.then_some("focus"), is_one_of_many.then_some("numbered"))}>
            if is_one_of_many {
                <button class="number" aria-label={label} aria-pressed={is_focus.to_string()}
                    onclick={page.on(move |page, _| page.session.dispatch(Action::Focus(index)))}>
                    {index + 1}
                </button>
            }
            {contents}
            {task.is_none().then_some(offer)}
        </article>
    }
}

fn undo(page: &Page, sentence: &Sentence) -> Html {
    let count = sentence.pins.len();
    html! {
        <>
            if count > 0 || !sentence.earlier_pins.is_empty() {
                <button class="pinned" title="Ctrl+Z" onclick={page.act(|| Action::Undo)}>{page.ui.say("Undo", "元に戻す")}</button>
            }
            if count > 0 {
                <button class="quiet" onclick={page.act(|| Action::Correct(Vec::new()))}>
                    {page.ui.say(format!("Remove pins ({count})"), format!("固定を解除（{count}）"))}
                </button>
            }
        </>
    }
}

/// A reading, and what goes with it in every view.
struct Shown<'a> {
    index: usize,
    analysis: &'a Rc<Analysis>,
    beside: Option<Rc<Analysis>>,
    differing: BTreeSet<usize>,
    is_current: bool,
    stepper: Html,
    remarks: Html,
}

fn body(
    page: &Page,
    Shown { index, analysis, beside, differing, is_current, stepper, remarks }: Shown,
) -> Html {
    let (page, view) = (page.clone(), page.session.view);
    if let Some(kind) = view.figure() {
        return html!(<MainFigure {page} {index} {kind} analysis={analysis.clone()} {beside} {differing} {is_current} {remarks}>{stepper}</MainFigure>);
    }
    let lines = match &beside {
        None => words(analysis, &differing, is_current),
        Some(second) => {
            let (pair, alignment) = ([&**analysis, &**second], Alignment::new([analysis, second]));
            (0..2)
                .map(|side| words(pair[side], &alignment.differences(pair, side).words, is_current))
                .collect()
        }
    };
    let heading =
        html!(<div class="row spread sentence-line"><div>{lines}</div><div class="row">{stepper}</div></div>);
    let analysis = Some(analysis.clone());
    let view = match view {
        View::Hpsg => html!(<HpsgView {page} {analysis} {beside} />),
        View::Kakari => html!(<KakariView {page} {analysis} {beside} />),
        View::LeftCorner => html!(<LeftCornerView {page} {analysis} {beside} />),
        View::Induction => html!(<InductionView {page} {analysis} />),
        View::Extraction => html!(<ExtractionView {page} {analysis} {beside} />),
        // Drawn above, as main figures.
        View::Words | View::Derivation | View::Tree => Html::default(),
        // These stand apart from the text, and show no sentence.
        View::Lessons
        | View::Papers
        | View::Grammar
        | View::Lexicon
        | View::Clusters
        | View::Glossary
        | View::About => Html::default(),
    };
    html!(<>{heading}{remarks}{view}</>)
}

/// The sentence as a line of text, with the public attributes that a main figure would carry.
fn words(analysis: &Analysis, differing: &BTreeSet<usize>, is_current: bool) -> Html {
    let starts = analysis.tokens.iter().skip(1).map(|next| Some(next.start)).chain([None]);
    let words = analysis.tokens.iter().zip(starts).enumerate().map(|(index, (token, next))| {
        let is_faulty = analysis.warnings.iter().any(|warning| warning.is_ungrammatical() && warning.tokens.contains(&index));
        let public = |value: String| is_current.then_some(value);
        html! {
            <>
                <span
                    class={classes!(is_faulty.then_some("fault"), differing.contains(&index).then_some("differing"))}
                    data-form={public(token.form.clone())}
                    data-supertag={public(token.supertag.clone())}
                    data-category={public(token.category.as_ref().map(ToString::to_string).unwrap_or_default())}
                    data-depth={public(token.depth.to_string())}
                >{&token.form}</span>
                {if next > Some(token.end) { " " } else { "" }}
            </>
        }
    });
    html!(<p lang={analysis.lang.code()}>{analysis.judgement.clone()}{for words}</p>)
}
