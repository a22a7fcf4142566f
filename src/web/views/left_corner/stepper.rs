//! The transitions of the reader's sentence, and of a second beside it.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::part::{only_punctuation, show};
use crate::analysis::Analysis;
use crate::figure::left_corner::{Measured, Moment, Parse};
use crate::figure::{Alignment, Edge};
use crate::web::page::Page;
use crate::web::settings::{Key, Named, On};
use crate::web::views::choice::Choice;
use crate::web::views::transport::{self, Transport};
use crate::web::widgets::{switch, use_room};

const TREE: Key<Measured> = Key::new("measure");
/// Shows the stacks of other parsers too.
const SYSTEMS: Key<On> = Key::new("systems");
/// The longest embedded span that adds no depth.
const FREE: Key<usize> = Key::new("xi");
const MOST_FREE: usize = 9;

impl Named for Measured {
    const NAMES: &[(Self, &str)] =
        &[(Self::Dependencies, "dependencies"), (Self::Derivation, "ccg"), (Self::Phrases, "phrases")];
}

#[derive(PartialEq, Properties)]
pub struct StepperProps {
    pub page: Page,
    pub analysis: Rc<Analysis>,
    pub beside: Option<Rc<Analysis>>,
}

#[component]
pub(super) fn Stepper(StepperProps { page, analysis, beside }: &StepperProps) -> Html {
    let tree = Choice {
        key: TREE,
        label: page.ui.say("Tree", "測る木"),
        options: vec![
            (Measured::Dependencies, page.ui.say("dependencies", "依存構造")),
            (Measured::Derivation, page.ui.say("CCG derivation", "CCG 導出")),
            (Measured::Phrases, "S, NP, VP"),
        ],
    };
    let measured = tree.chosen(page);
    let (ruler, room) = use_room(true);
    let parses = use_memo((analysis.clone(), beside.clone(), measured), |(first, second, measured)| {
        let Some(second) = second else { return vec![Parse::new(first, *measured)] };
        let (pair, alignment) = ([&**first, &**second], Alignment::new([first, second]));
        let parse =
            |side: usize| Parse::new(pair[side], *measured).marking(&alignment.differences(pair, side).words);
        vec![parse(0), parse(1)]
    });
    let count = parses.iter().map(Parse::step_count).max().unwrap_or(0);
    let free = page.setting(FREE).unwrap_or(1).clamp(1, MOST_FREE);
    let moment = Moment {
        step: transport::step(page, count),
        free,
        other_systems: page.is_on(SYSTEMS),
        conceals: false,
        interface: page.ui,
    };
    let set_free = page
        .on(|page, event: InputEvent| page.set(FREE, value(&event).parse().ok().filter(|&free| free != 1)));
    let at_step = |parse: &Parse| Some(moment.step.min(parse.step_count().checked_sub(1)?));
    let drawn = || parses.iter().filter_map(|parse| Some((parse, at_step(parse)?)));
    let figures = drawn().map(|(parse, step)| parse.draw(Moment { step, ..moment }));
    let Some(figure) = figures.reduce(|first, second| first.next_to(second, Edge::Top, room)) else {
        return html!(<>{ruler}{only_punctuation(page)}</>);
    };
    html! {
        <>
            {ruler}
            <Transport page={page.clone()} {count} />
            <section class="parse">
                <div class="columns">{for drawn().map(|(parse, step)| action(page, parse, step))}</div>
                {show(figure)}
                <div class="columns">{for drawn().map(|(parse, _)| greatest_depth(page, parse, free))}</div>
            </section>
            <div class="row settings">
                {tree.labelled(page)}
                <label class="row choice">
                    <span class="muted">{page.ui.say("Free embedding", "深さに数えない長さ")}</span>
                    <input type="range" min="1" max={MOST_FREE.to_string()} value={free.to_string()} oninput={set_free} />
                    <span>{format!("ξ = {free}")}</span>
                </label>
                if measured == Measured::Dependencies {
                    {switch(page.ui.say("Other parsers", "他の解析法"), moment.other_systems, page.on(|page, _| page.toggle(SYSTEMS)))}
                }
            </div>
            <p class="muted">{remark(page, moment, measured)}</p>
        </>
    }
}

fn value(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

fn action(page: &Page, parse: &Parse, step: usize) -> Html {
    let is_last = step + 1 == parse.step_count();
    let end = if is_last {
        page.ui.say(" The parse is complete.", "これで解析は終わりです。")
    } else {
        ""
    };
    html! {
        <p class="action" aria-live="polite">
            <strong>{parse.action_name(step)}</strong>
            <span>{parse.explain(step, page.ui)}{end}</span>
        </p>
    }
}

fn greatest_depth(page: &Page, parse: &Parse, free: usize) -> Html {
    let (tree, depth) = (parse.measured(page.ui), parse.depth(free));
    let clauses = parse.nesting().map(|nesting| match nesting - 1 {
        0 => page.ui.say(" No clause is centre-embedded.", "中央埋め込みの節はありません。").into(),
        degree => page.ui.say(
            format!(" Its clauses are centre-embedded to degree {degree}."),
            format!("節の中央埋め込みは {degree} 重です。"),
        ),
    });
    html! {
        <p class="measured">
            {page.ui.say(format!("Greatest depth {depth}, measured on {tree}."), format!("最大の深さは {depth}（{tree}で測定）。"))}
            {clauses}
        </p>
    }
}

fn remark(page: &Page, Moment { free, other_systems, .. }: Moment, measured: Measured) -> String {
    let mut remark = String::from(page.ui.say(
        "A word’s depth is the size of the stack after its reduce step. It rises while a bracketed span is unfinished: a phrase of several words that begins something which an earlier word is waiting for. ",
        "語の深さは、その語の還元を終えたときのスタックの大きさです。深さが増すのは、括弧で示した句が終わるまでの間です。前の語が待っているものの先頭に、2 語以上の句が来るとこうなります。",
    ));
    if measured == Measured::Phrases {
        remark += page.ui.say(
            "The green line is the textbook’s count: a clause adds one if it has words of the clause around it on both sides. ",
            "緑の線は教科書どおりの数え方で、外側の節の語に両側を挟まれた節ごとに 1 増えます。",
        );
    }
    if free > 1 {
        remark += &page.ui.say(
            format!("Spans of up to {free} words stand on the stack but are not counted. "),
            format!("長さ {free} までの埋め込みは、スタックには積まれますが深さには数えません。"),
        );
    }
    if other_systems && measured == Measured::Dependencies {
        remark += page.ui.say(
            "Arc-standard and arc-eager stacks also grow on right branching, which readers find easy.",
            "arc-standard と arc-eager のスタックは、人には易しい右枝分かれでも深くなります。",
        );
    }
    remark
}
