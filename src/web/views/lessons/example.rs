//! A lesson's sentence, analysed by the model of the day and checked against the lesson's claims.

use std::collections::BTreeSet;
use std::rc::Rc;

use yew::prelude::*;

use super::claim::{self, Claim};
use super::lesson::{Ask, Example};
use crate::analysis::{Analysis, Note, Pin};
use crate::analyzer::Options;
use crate::exercise::{Task, arc};
use crate::figure::{Kind, Room, Settings};
use crate::meaning::Meaning;
use crate::web::awaited::use_awaited;
use crate::web::fault::Fault;
use crate::web::page::{Page, View};
use crate::web::readings;
use crate::web::session::Action;
use crate::web::settings::shared::MEANING;
use crate::web::views::clusters::Neighbours;
use crate::web::views::exercise::Exercise;
use crate::web::widgets::{FigureView, notify};

impl Example {
    /// The pins name their words, so they can be placed only in an analysis.
    pub fn pins_in(&self, analysis: &Analysis) -> Vec<Pin> {
        self.pins.iter().filter_map(|pin| pin.pin(analysis)).collect()
    }

    /// What the lesson says that the analysis does not bear out.
    pub fn unmet(&self, analysis: &Analysis) -> Vec<&str> {
        let claims = self.pins.iter().chain(&self.claims).filter(|claim| !claim.holds(analysis));
        let asked = self.ask.iter().flat_map(|ask| &ask.words);
        let absent =
            self.neighbours.iter().chain(asked).filter(|word| claim::place(word, analysis).is_none());
        claims.map(|claim| &claim.text).chain(absent).map(String::as_str).collect()
    }
}

/// Where no parse obeys the pins, the best without them.
async fn analyze(example: Example) -> Result<Rc<(Example, Rc<Analysis>)>, Fault> {
    let best = readings::analyze(&example.sentence, Options::default()).await?.ok_or(Fault::Worker)?;
    let options = Options { pins: example.pins_in(&best), ..Options::default() };
    let pinned = readings::analyze(&example.sentence, options).await?;
    let analysis = pinned.filter(|pinned| !pinned.notes.contains(&Note::Edited)).unwrap_or(best);
    Ok(Rc::new((example, analysis)))
}

#[derive(PartialEq, Properties)]
pub struct ExampleProps {
    pub page: Page,
    pub example: Example,
    /// With this, the sentence is still a question.
    pub onsolved: Option<Callback<()>>,
    pub room: Room,
}

#[component]
pub fn ExampleView(ExampleProps { page, example, onsolved, room }: &ExampleProps) -> Html {
    let answered = use_state(BTreeSet::new);
    use_awaited(Some(example.clone()), analyze).show(|shown| {
        let (example, analysis) = &**shown;
        let Some((ask, onsolved)) = example.ask.as_ref().zip(onsolved.clone()) else {
            return draw(page, example, analysis, *room);
        };
        let (questions, setter, ui) = (ask.questions(analysis), answered.setter(), page.ui);
        let count = questions.len();
        let onanswered = move |answered: BTreeSet<usize>| {
            let is_solved = answered.len() >= count;
            setter.set(if is_solved { BTreeSet::new() } else { answered });
            if is_solved {
                notify(ui.say("Right.", "正解です。"));
                onsolved.emit(());
            }
        };
        let settings = Settings { interface: ui, hidden_rows: example.hidden_rows.clone(), ..Settings::default() };
        html! {
            <Exercise analysis={analysis.clone()} task={ask.task} kind={example.view.figure().unwrap_or_default()} {settings}
                {questions} answered={(*answered).clone()} {onanswered} reveals=false is_presented=false />
        }
    })
}

impl Ask {
    fn questions(&self, analysis: &Analysis) -> Vec<usize> {
        let named = self.words.iter().filter_map(|word| claim::place(word, analysis));
        let named: Vec<_> = match self.task {
            Task::Categories => named.collect(),
            Task::Arcs => named.map(|word| arc::unit(analysis, word).start).collect(),
            Task::Steps | Task::Depths => Vec::new(),
        };
        self.task
            .questions(analysis)
            .into_iter()
            .filter(|it| named.is_empty() || named.contains(it))
            .collect()
    }
}

fn draw(page: &Page, example: &Example, analysis: &Analysis, room: Room) -> Html {
    let (view, pins, unmet) = (example.view, example.pins_in(analysis), example.unmet(analysis));
    let settings = Settings {
        interface: page.ui,
        hidden_rows: example.hidden_rows.clone(),
        pins: pins.clone(),
        argument_arcs: example.claims.iter().any(Claim::is_about_arguments),
        room: Some(room),
        ..Settings::default()
    };
    let meaning = example.meaning;
    let meant =
        meaning.map(|style| settings.with_meaning(&Meaning::new(analysis, style), analysis, analysis));
    let settings = meant.unwrap_or(settings);
    let kind = if view == View::Hpsg { Kind::Hpsg } else { view.figure().unwrap_or_default() };
    let sentence = example.sentence.clone();
    let open = page.on(move |page, _| {
        page.show(&sentence);
        page.session.dispatch(Action::Choose(0, pins.clone()));
        page.open(view, &[MEANING.to_optional(meaning)]);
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
