//! One sentence of the reader's text: its figure, its readings, and the panel of the chosen word.

mod choices;
mod figure;
mod notes;
mod panel;
mod stepper;

use std::collections::BTreeSet;
use std::rc::Rc;

use yew::prelude::*;

use super::awaited::use_awaited;
use super::page::{Page, View};
use super::readings;
use super::session::{Action, Sentence};
use super::views::{hpsg::HpsgView, kakari::KakariView, left_corner::LeftCornerView};
use crate::analysis::{Analysis, Difference};
use figure::MainFigure;
use stepper::Stepper;

#[derive(PartialEq, Properties)]
pub struct SentenceProps {
    pub page: Page,
    pub index: usize,
    pub sentence: Sentence,
}

#[component]
pub fn SentenceView(SentenceProps { page, index, sentence }: &SentenceProps) -> Html {
    let is_imported = sentence.saved.as_ref().is_some_and(|saved| saved.derivations.is_empty());
    let asked =
        (!is_imported && !sentence.is_too_long()).then(|| Sentence { saved: None, ..sentence.clone() });
    let today = use_awaited(asked, |sentence| async move { readings::todays(&sentence).await.map(Rc::new) });
    let todays = today.value.as_ref().map(|reading| &reading.analysis);
    // Where they agree today's is shown, as only it has the candidates.
    let saved =
        sentence.saved.as_ref().filter(|saved| !todays.is_some_and(|todays| readings::agree(saved, todays)));

    let (index, is_focus) = (*index, *index == page.session.focus);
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
    let draw = |analysis: &Rc<Analysis>, first: Option<&Analysis>, is_current| {
        let difference = first.map(|first| Difference::between(analysis, first, page.ui)).unwrap_or_default();
        // The dictionary steps through analyses of its own.
        let stepper = (is_focus && saved.is_none() && page.session.view != View::Kakari)
            .then(|| html!(<Stepper page={page.clone()} sentence={sentence.clone()} />));
        let remarks = notes::of(analysis, &difference, page.ui);
        body(page, Shown { index, analysis, differing: difference.words, is_current, stepper, remarks })
    };
    let contents = match saved {
        _ if sentence.is_too_long() => notes::too_long(page.ui),
        Some(saved) => super::awaited::frame(Html::default(), false, Some(draw(saved, None, true))),
        None => {
            today.show(|reading| draw(&reading.analysis, reading.first.as_deref(), today.value.is_some()))
        }
    };
    let is_one_of_many = page.session.sentences.len() > 1 && page.session.view.figure().is_some();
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
            {offer}
        </article>
    }
}

/// A reading, and what goes with it in every view.
struct Shown<'a> {
    index: usize,
    analysis: &'a Rc<Analysis>,
    differing: BTreeSet<usize>,
    is_current: bool,
    stepper: Option<Html>,
    remarks: Html,
}

fn body(page: &Page, Shown { index, analysis, differing, is_current, stepper, remarks }: Shown) -> Html {
    let (page, view) = (page.clone(), page.session.view);
    if let Some(kind) = view.figure() {
        return html!(<MainFigure {page} {index} {kind} analysis={analysis.clone()} {differing} {is_current} {remarks}>{stepper}</MainFigure>);
    }
    let heading =
        html!(<div class="row spread sentence-line">{words(analysis, &differing, is_current)}{stepper}</div>);
    let analysis = Some(analysis.clone());
    let view = match view {
        View::Hpsg => html!(<HpsgView {page} {analysis} />),
        View::Kakari => html!(<KakariView {page} {analysis} />),
        View::LeftCorner => html!(<LeftCornerView {page} {analysis} />),
        // Drawn above, as main figures.
        View::Words | View::Derivation | View::Tree => Html::default(),
        // These stand apart from the text, and show no sentence.
        View::Lessons | View::Lexicon | View::Clusters | View::Glossary | View::About => Html::default(),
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
