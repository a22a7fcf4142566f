//! The transitions of the reader's sentence, and of a second beside it.

use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::part::{PartProps, only_punctuation, show};
use super::transport::{self, Transport};
use crate::analysis::Analysis;
use crate::analyzer::Options;
use crate::figure::left_corner::{Measured, Moment, Parse};
use crate::language::Language;
use crate::web::awaited::use_analysis;
use crate::web::page::Page;
use crate::web::settings::{Key, Named, On};
use crate::web::views::choice::Choice;
use crate::web::widgets::switch;

const TREE: Key<Measured> = Key::new("measure");
/// The second sentence.
const BESIDE: Key<String> = Key::new("beside");
/// Shows the stacks of other parsers too.
const SYSTEMS: Key<On> = Key::new("systems");
/// The longest embedded span that adds no depth.
const FREE: Key<usize> = Key::new("xi");
const MOST_FREE: usize = 9;
const BESIDE_CHARACTERS: usize = 500;

impl Named for Measured {
    const NAMES: &[(Self, &str)] = &[(Self::Dependencies, "dependencies"), (Self::Derivation, "ccg")];
}

#[component]
pub(super) fn Stepper(PartProps { page, analysis }: &PartProps) -> Html {
    let tree = Choice {
        key: TREE,
        label: page.ui.say("Tree", "測る木"),
        options: vec![
            (Measured::Dependencies, page.ui.say("dependencies", "依存構造")),
            (Measured::Derivation, page.ui.say("CCG derivation", "CCG 導出")),
        ],
    };
    let measured = tree.chosen(page);
    let text =
        page.setting(BESIDE).map(|text| text.trim().chars().take(BESIDE_CHARACTERS).collect::<String>());
    let beside = use_analysis(text.filter(|text| !text.is_empty()).map(|text| (text, Options::default())));
    let analyses: Vec<_> =
        [analysis].into_iter().chain(beside.value.as_ref().or(beside.stale.as_ref())).cloned().collect();
    let parses = use_memo((analyses, measured), |(analyses, measured): &(Vec<Rc<Analysis>>, _)| {
        analyses.iter().map(|analysis| Parse::new(analysis, *measured)).collect::<Vec<_>>()
    });

    let count = parses.iter().map(Parse::step_count).max().unwrap_or(0);
    let free = page.setting(FREE).unwrap_or(1).clamp(1, MOST_FREE);
    let moment = Moment {
        step: transport::step(page, count),
        free,
        other_systems: page.is_on(SYSTEMS),
        interface: page.ui,
    };
    let set_free = page
        .on(|page, event: InputEvent| page.set(FREE, value(&event).parse().ok().filter(|&free| free != 1)));
    let language = analysis.lang;
    let toggle_beside =
        page.on(move |page, _| page.set(BESIDE, (!page.is_on(BESIDE)).then(|| companion(language).into())));
    html! {
        <>
            <Transport page={page.clone()} {count} />
            if let Some(text) = page.setting(BESIDE) {
                <Beside page={page.clone()} {text} />
                {beside.status()}
            }
            <div class="parses">{for parses.iter().map(|parse| panel(page, parse, moment))}</div>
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
                {switch(page.ui.say("Second sentence", "文を並べる"), page.is_on(BESIDE), toggle_beside)}
            </div>
            <p class="muted">{remark(page, moment, measured)}</p>
        </>
    }
}

fn value(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// A sentence that branches to one side only, to set against the reader's.
fn companion(language: Language) -> &'static str {
    language.say(
        "The dog chased the cat that bit the rat that died.",
        "首相がうたた寝したと抗議した代議士を書記が見た。",
    )
}

fn panel(page: &Page, parse: &Parse, moment: Moment) -> Html {
    let Some(last) = parse.step_count().checked_sub(1) else { return only_punctuation(page) };
    let (step, tree, depth) = (moment.step.min(last), parse.measured(page.ui), parse.depth(moment.free));
    let end = if step == last {
        page.ui.say(" The parse is complete.", "これで解析は終わりです。")
    } else {
        ""
    };
    html! {
        <section class="parse">
            <p class="action" aria-live="polite">
                <strong>{parse.action_name(step)}</strong>
                <span>{parse.explain(step, page.ui)}{end}</span>
            </p>
            {show(parse.draw(Moment { step, ..moment }))}
            <p class="measured">
                {page.ui.say(format!("Greatest depth {depth}, measured on {tree}."), format!("最大の深さは {depth}（{tree}で測定）。"))}
            </p>
        </section>
    }
}

fn remark(page: &Page, Moment { free, other_systems, .. }: Moment, measured: Measured) -> String {
    let mut remark = String::from(page.ui.say(
        "A word’s depth is the size of the stack after its reduce step. It rises only inside the bracketed spans, which are centre-embedded. ",
        "語の深さは、その語の還元を終えたときのスタックの大きさです。深さが増すのは、括弧で示した中央埋め込みの中だけです。",
    ));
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

#[derive(PartialEq, Properties)]
struct BesideProps {
    page: Page,
    text: String,
}

#[component]
fn Beside(BesideProps { page, text }: &BesideProps) -> Html {
    let field = use_node_ref();
    // The field is written only when the link disagrees with it, so that a redraw spares text in an IME.
    use_effect_with((field.clone(), text.clone()), |(field, text)| {
        if let Some(field) = field.cast::<HtmlInputElement>().filter(|field| field.value() != *text) {
            field.set_value(text);
        }
    });
    let commit = page.on(|page, event: Event| {
        if !event.dyn_ref().is_some_and(InputEvent::is_composing) {
            page.set(BESIDE, Some(value(&event)));
        }
    });
    use_effect_with(field.clone(), move |field| {
        let listen = |name| {
            let commit = commit.clone();
            field.get().map(|field| EventListener::new(&field, name, move |event| commit.emit(event.clone())))
        };
        let listeners = ["input", "compositionend"].map(listen);
        || drop(listeners)
    });
    html! {
        <label class="row beside">
            <span class="muted">{page.ui.say("Second sentence", "並べる文")}</span>
            <input type="text" ref={field} maxlength={BESIDE_CHARACTERS.to_string()} spellcheck="false" />
        </label>
    }
}
