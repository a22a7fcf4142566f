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
use crate::web::page::ViewProps;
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
            (Part::Induced, page.ui.say("Induced trees", "教師なしの木")),
            (Part::Live, page.ui.say("Watch it learn", "学習を見る")),
            (Part::Experiment, page.ui.say("The experiment", "実験結果")),
        ],
    };
    let props = PartProps { page: page.clone(), analysis };
    let contents = match part.chosen(page) {
        Part::Stack => {
            html!(<stepper::Stepper page={props.page} analysis={props.analysis} beside={beside.clone()} />)
        }
        Part::Across => html!(<across::Across ..props />),
        Part::Induced => html!(<induced::Induced ..props />),
        Part::Live => html!(<live::Live ..props />),
        Part::Experiment => html!(<experiment::Experiment ..props />),
    };
    html!(<div class="left-corner"><div class="parts">{part.buttons(page)}</div>{contents}</div>)
}
