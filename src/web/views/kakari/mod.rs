//! Shirai's kakari-uke dictionary: its analysis of the sentence, the reader's corrections, and the experiment.

mod analysis;
mod domain;
mod experiment;
mod lessons;
mod store;
mod teach;

use yew::prelude::*;

use super::choice::Choice;
use super::paper::{self, Paper};
use crate::language::Language;
use crate::limits;
use crate::web::page::ViewProps;
use crate::web::settings::{Key, Named};
pub use domain::{open_example, opening};

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Analysis,
    Experiment,
}

const PART: Key<Part> = Key::new("part");

impl Named for Part {
    const NAMES: &[(Self, &str)] = &[(Self::Analysis, "analysis"), (Self::Experiment, "experiment")];
}

#[component]
pub fn KakariView(ViewProps { page, analysis, beside }: &ViewProps) -> Html {
    let Some(analysis) = analysis.clone() else { return Html::default() };
    let part = Choice {
        key: PART,
        label: page.ui.say("Part", "項目"),
        options: vec![
            (Part::Analysis, page.ui.say("Analyse and correct", "解析と訂正")),
            (Part::Experiment, page.ui.say("The experiment", "実験結果")),
        ],
    };
    let most = limits::PAGE_BUNSETSU;
    let contents = match analysis.bunsetsu.len() {
        _ if part.chosen(page) == Part::Experiment => html!(<experiment::Experiment page={page.clone()} />),
        count if count == 0 || analysis.lang != Language::Japanese => html! {
            <p class="hint">
                {page.ui.say("Kakari-uke is for Japanese sentences in bunsetsu. ", "係り受けは、文節に分かれた日本語の文が対象です。")}
                <button onclick={page.on(|page, _| open_example(page))}>{page.ui.say("Try one", "例文を見る")}</button>
            </p>
        },
        count if count > most => html! {
            <p class="note problem">{page.ui.say(
                format!("This sentence has {count} bunsetsu, and this view takes at most {most}."),
                format!("この文は {count} 文節あります。この表示で扱えるのは {most} 文節までです。"),
            )}</p>
        },
        _ => {
            html!(<teach::Teach page={page.clone()} {analysis} beside={beside.clone().filter(|it| (1..=most).contains(&it.bunsetsu.len()))} />)
        }
    };
    html! {
        <div class="kakari">
            {paper::opening(page, Paper::Shirai)}
            <div class="parts">{part.buttons(page)}</div>
            if part.chosen(page) == Part::Analysis { {domain::examples(page)} }
            {contents}
        </div>
    }
}
