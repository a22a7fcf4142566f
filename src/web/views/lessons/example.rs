//! A lesson's sentence, analysed by the model of the day and checked against the lesson's claims.

use std::rc::Rc;

use yew::prelude::*;

use super::claim::{self, Claim};
use super::lesson::Example;
use crate::analysis::{Analysis, Pin};
use crate::analyzer::Options;
use crate::figure::{Kind, Settings};
use crate::web::awaited::use_awaited;
use crate::web::fault::Fault;
use crate::web::page::{Page, View};
use crate::web::readings;
use crate::web::session::Action;
use crate::web::views::clusters::Neighbours;
use crate::web::widgets::FigureView;

impl Example {
    /// The pins name their words, so they can be placed only in an analysis.
    pub fn pins_in(&self, analysis: &Analysis) -> Vec<Pin> {
        self.pins.iter().filter_map(|pin| pin.pin(analysis)).collect()
    }

    /// What the lesson says that the analysis does not bear out.
    pub fn unmet(&self, analysis: &Analysis) -> Vec<&str> {
        let claims = self.pins.iter().chain(&self.claims).filter(|claim| !claim.holds(analysis));
        let absent = self.neighbours.iter().filter(|word| claim::place(word, analysis).is_none());
        claims.map(|claim| &claim.text).chain(absent).map(String::as_str).collect()
    }
}

/// Where no parse obeys the pins, the best without them.
async fn analyze(example: Example) -> Result<Rc<(Example, Rc<Analysis>)>, Fault> {
    let best = readings::analyze(&example.sentence, Options::default()).await?.ok_or(Fault::Worker)?;
    let options = Options { pins: example.pins_in(&best), ..Options::default() };
    let analysis = readings::analyze(&example.sentence, options).await?.unwrap_or(best);
    Ok(Rc::new((example, analysis)))
}

#[derive(PartialEq, Properties)]
pub struct ExampleProps {
    pub page: Page,
    pub example: Example,
}

#[component]
pub fn ExampleView(ExampleProps { page, example }: &ExampleProps) -> Html {
    use_awaited(Some(example.clone()), analyze).show(|shown| draw(page, &shown.0, &shown.1))
}

fn draw(page: &Page, example: &Example, analysis: &Analysis) -> Html {
    let (view, pins, unmet) = (example.view, example.pins_in(analysis), example.unmet(analysis));
    let settings = Settings {
        interface: page.ui,
        hidden_rows: example.hidden_rows.clone(),
        pins: pins.clone(),
        argument_arcs: example.claims.iter().any(Claim::is_about_arguments),
        ..Settings::default()
    };
    let kind = if view == View::Hpsg { Kind::Hpsg } else { view.figure().unwrap_or_default() };
    let sentence = example.sentence.clone();
    let open = page.on(move |page, _| {
        page.show(&sentence);
        page.session.dispatch(Action::Choose(0, pins.clone()));
        page.open(view, &[]);
    });
    let label = match view {
        View::LeftCorner => page.ui.say("Step through the stack", "スタックを一歩ずつ見る"),
        _ => page.ui.say("Edit this sentence", "この文を編集する"),
    };
    let neighbours = example.neighbours.iter().filter_map(|word| {
        let token = &analysis.tokens[claim::place(word, analysis)?];
        let (form, bits) = (token.form.clone(), token.cluster.clone());
        Some(html!(<Neighbours page={page.clone()} language={analysis.lang} title={form.clone()} {form} {bits} />))
    });
    html! {
        <div class="example">
            <FigureView figure={Rc::new(kind.draw(analysis, &settings))}>
                <button class="link" onclick={open}>{label}</button>
            </FigureView>
            <div class="columns">{for neighbours}</div>
            if !unmet.is_empty() {
                <p class="note unmet">
                    {page.ui.say("The lesson expects what this analysis does not show:", "レッスンの想定が、この解析と合いません:")}
                    {for unmet.into_iter().map(|claim| html!(<code>{claim}</code>))}
                </p>
            }
        </div>
    }
}
