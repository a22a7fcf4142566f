//! Left-corner parsing: the stepper, depth across languages, and grammar induction.

mod across;
mod experiment;
mod induced;
mod live;
mod part;
mod root;
mod stepper;

use yew::prelude::*;

use super::choice::Choice;
use super::paper::{self, Paper};
use crate::web::page::{View, ViewProps};
use crate::web::settings::{Key, Named};
use part::PartProps;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Stack,
    Across,
    Induced,
    Live,
    Experiment,
}

const PART: Key<Part> = Key::new("part");

impl Named for Part {
    const NAMES: &[(Self, &str)] = &[
        (Self::Stack, "stack"),
        (Self::Across, "languages"),
        (Self::Induced, "induced"),
        (Self::Live, "live"),
        (Self::Experiment, "experiment"),
    ];
}

#[component]
pub fn LeftCornerView(ViewProps { page, analysis, beside }: &ViewProps) -> Html {
    let Some(analysis) = analysis.clone() else { return Html::default() };
    let part = Choice {
        key: PART,
        label: page.ui.say("Part", "項目"),
        options: vec![
            (Part::Stack, page.ui.say("Step by step", "一歩ずつ")),
            (Part::Across, page.ui.say("Across languages", "言語間の比較")),
        ],
    };
    let props = PartProps { page: page.clone(), analysis };
    let contents = match part.chosen(page) {
        Part::Stack => {
            html!(<stepper::Stepper page={props.page} analysis={props.analysis} beside={beside.clone()} />)
        }
        Part::Across => html!(<across::Across ..props />),
        // Links name these parts under this view too.
        Part::Induced | Part::Live | Part::Experiment => {
            html!(<InductionView page={props.page} analysis={props.analysis} />)
        }
    };
    let induction = page.on(|page, _| page.open(View::Induction, &[PART.removed()]));
    html! {
        <div class="left-corner">
            <div class="row parts">
                {part.buttons(page)}
                <button class="link" onclick={induction}>{page.ui.say("Learning a grammar with little memory", "記憶の制約を使う文法獲得")}</button>
            </div>
            {contents}
        </div>
    }
}

#[component]
pub fn InductionView(ViewProps { page, analysis, .. }: &ViewProps) -> Html {
    let Some(analysis) = analysis.clone() else { return Html::default() };
    let part = Choice {
        key: PART,
        label: page.ui.say("Part of induction", "文法獲得の項目"),
        options: vec![
            (Part::Induced, page.ui.say("Induced trees", "教師なしの木")),
            (Part::Live, page.ui.say("Watch it learn", "学習を見る")),
            (Part::Experiment, page.ui.say("The experiment", "実験結果")),
        ],
    };
    let props = PartProps { page: page.clone(), analysis };
    let contents = match part.chosen(page) {
        Part::Live => html!(<live::Live ..props />),
        Part::Experiment => html!(<experiment::Experiment ..props />),
        Part::Induced | Part::Stack | Part::Across => html!(<induced::Induced ..props />),
    };
    html! {
        <div class="left-corner">
            {paper::opening(page, Paper::Noji)}
            <div class="parts">{part.buttons(page)}</div>
            {contents}
        </div>
    }
}
