//! Left-corner parsing: the stepper, depth across languages, and grammar induction.

mod across;
mod experiment;
mod induced;
mod live;
mod part;
mod root;
mod stepper;
mod transport;

use yew::prelude::*;

use super::choice::Choice;
use crate::web::page::ViewProps;
use part::PartProps;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Stack,
    Across,
    Induced,
    Live,
    Experiment,
}

#[component]
pub fn LeftCornerView(ViewProps { page, analysis }: &ViewProps) -> Html {
    let Some(analysis) = analysis.clone() else { return Html::default() };
    let part = Choice {
        key: "part",
        label: page.ui.say("Part", "項目"),
        options: vec![
            (Part::Stack, "stack", page.ui.say("Step by step", "一歩ずつ")),
            (Part::Across, "languages", page.ui.say("Across languages", "言語間の比較")),
            (Part::Induced, "induced", page.ui.say("Induced trees", "教師なしの木")),
            (Part::Live, "live", page.ui.say("Watch it learn", "学習を見る")),
            (Part::Experiment, "experiment", page.ui.say("The experiment", "実験結果")),
        ],
    };
    let props = PartProps { page: page.clone(), analysis };
    let contents = match part.chosen(page) {
        Part::Stack => html!(<stepper::Stepper ..props />),
        Part::Across => html!(<across::Across ..props />),
        Part::Induced => html!(<induced::Induced ..props />),
        Part::Live => html!(<live::Live ..props />),
        Part::Experiment => html!(<experiment::Experiment ..props />),
    };
    html!(<div class="left-corner"><div class="parts">{part.buttons(page)}</div>{contents}</div>)
}
