//! A word's candidate categories and heads, any of which the reader may pin.

use std::ops::Range;
use std::rc::Rc;

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::corrections;
use crate::analysis::{Analysis, Pin};
use crate::ccg::Category;
use crate::ccgbank::Notation;
use crate::figure;
use crate::language::Language;
use crate::web::page::Page;
use crate::web::settings::shared::NOTATION;
use crate::web::widgets::{percent, typed_category};

#[derive(PartialEq, Properties)]
pub struct ChoicesProps {
    pub page: Page,
    pub analysis: Rc<Analysis>,
    pub token: usize,
}

#[component]
pub fn Choices(props: &ChoicesProps) -> Html {
    let pin = props.page.on(corrections::toggle);
    html!(<>{categories(props, &pin)}{heads(props, &pin)}</>)
}

/// A line of a list of candidates. The one on show is marked by a sign as well as by weight.
pub fn candidate(label: Html, probability: Option<f32>, is_shown: bool, button: Html) -> Html {
    html! {
        <li aria-current={is_shown.to_string()}>
            <span class="label">{label}</span>
            <span class="muted">{probability.map(percent)}</span>
            {button}
        </li>
    }
}

fn pin_button(page: &Page, pin: Pin, name: &str, onpin: &Callback<Pin>) -> Html {
    let is_pinned = page.session.focused().is_some_and(|sentence| sentence.pins.contains(&pin));
    let label = if is_pinned { page.ui.say("Unpin", "解除") } else { page.ui.say("Pin", "固定") };
    html! {
        <button class={classes!("small", is_pinned.then_some("pinned"))} aria-label={format!("{label} {name}")}
            onclick={onpin.reform(move |_| pin.clone())}>
            {label}
        </button>
    }
}

fn categories(ChoicesProps { page, analysis, token }: &ChoicesProps, onpin: &Callback<Pin>) -> Option<Html> {
    let (token, word) = (*token, &analysis.tokens[*token]);
    let shown = word.category.as_ref()?;
    let mut rows: Vec<_> =
        word.category_candidates.iter().map(|it| (&it.value, Some(it.probability))).collect();
    if rows.iter().all(|(category, _)| *category != shown) {
        rows.insert(0, (shown, None));
    }
    let row = |(category, probability): (&Category, _)| {
        let name = category.to_string();
        let button = pin_button(page, Pin::Category { token, category: category.clone() }, &name, onpin);
        let label = html!(<code class="category" title={figure::explain(category, page.ui)}>{name}</code>);
        candidate(label, probability, category == shown, button)
    };
    let other = page.ui.say("Pin another category", "ほかの範疇に固定");
    let is_converted =
        analysis.lang == Language::Japanese && page.setting(NOTATION) == Some(Notation::Ccgbank);
    Some(html! {
        <div>
            <h3>{page.ui.say("CCG category", "CCG 範疇")}</h3>
            if is_converted {
                <p class="muted">{page.ui.say(
                    "Candidates and pins are in Kojima's notation, in which the parser works.",
                    "候補と固定は、解析器が使う小嶋らの記法で表します。",
                )}</p>
            }
            <ul class="candidates">{for rows.into_iter().map(row)}</ul>
            {typed_category(other, page.ui, onpin.reform(move |category| Pin::Category { token, category }))}
            <p class="muted">{figure::explain(shown, page.ui)}</p>
        </div>
    })
}

/// What arcs join: a bunsetsu, or else a word.
struct Unit {
    tokens: Range<usize>,
    /// The word that carries its arcs.
    carrier: usize,
    name: String,
}

fn units(analysis: &Analysis) -> Vec<Unit> {
    let unit = |(tokens, number): (Range<usize>, usize)| {
        let points_out = |&token: &usize| !tokens.contains(&analysis.tokens[token].head.wrapping_sub(1));
        let text: String = analysis.tokens[tokens.clone()].iter().map(|token| token.form.as_str()).collect();
        let carrier = tokens.clone().find(points_out).unwrap_or(tokens.start);
        Unit { tokens, carrier, name: format!("{text} ({number})") }
    };
    let spans: Vec<_> = match &analysis.bunsetsu[..] {
        [] => (0..analysis.tokens.len()).map(|token| token..token + 1).collect(),
        all => all.iter().map(|bunsetsu| bunsetsu.start..bunsetsu.end).collect(),
    };
    spans.into_iter().zip(1..).map(unit).collect()
}

fn heads(ChoicesProps { page, analysis, token }: &ChoicesProps, onpin: &Callback<Pin>) -> Option<Html> {
    let units = units(analysis);
    let unit_of = |token: usize| units.iter().find(|unit| unit.tokens.contains(&token));
    let (chosen, own) = (*token, unit_of(*token)?);
    let token = own.carrier;
    // Within a bunsetsu the other morphemes hang from the content word, and only that has a choice of head.
    let inner = (chosen != token).then(|| {
        let (form, whole) = (&analysis.tokens[chosen].form, &own.name);
        page.ui.say(
            format!("{form} is a part of the bunsetsu {whole}, which as a whole depends on:"),
            format!("「{form}」は文節「{whole}」の一部です。この文節全体の係り先:"),
        )
    });
    let word = &analysis.tokens[token];
    let name =
        |head: Option<usize>| head.and_then(unit_of).map_or(page.ui.say("root", "根"), |unit| &unit.name);
    let as_carrier = |head: usize| head.checked_sub(1).and_then(unit_of).map(|unit| unit.carrier);
    let shown = as_carrier(word.shown_head());
    let mut rows: Vec<_> =
        word.head_candidates.iter().map(|it| (as_carrier(it.value), Some(it.probability))).collect();
    if rows.iter().all(|(head, _)| *head != shown) {
        rows.insert(0, (shown, None));
    }
    let row = |&(head, probability): &(Option<usize>, _)| {
        let button = pin_button(page, Pin::Head { token, head }, name(head), onpin);
        candidate(
            html!(<span lang={analysis.lang.code()}>{name(head)}</span>),
            probability,
            head == shown,
            button,
        )
    };
    let others = units.iter().map(|unit| Some(unit.carrier)).chain([None]);
    let others = others.filter(|&head| head != Some(token) && rows.iter().all(|row| row.0 != head));
    let option = |head: Option<usize>| html!(<option value={head.map_or(0, |head| head + 1).to_string()}>{name(head)}</option>);
    let onchange = onpin.filter_reform(move |event: Event| {
        let select = event.target_unchecked_into::<HtmlSelectElement>();
        let head = select.value().parse::<usize>().ok()?.checked_sub(1);
        select.set_selected_index(0);
        Some(Pin::Head { token, head })
    });
    let other = page.ui.say("Pin another head", "ほかの係り先に固定");
    Some(html! {
        <div>
            <h3>{page.ui.say("Head", "係り先")}</h3>
            {inner.map(|inner| html!(<p class="muted">{inner}</p>))}
            <ul class="candidates">{for rows.iter().map(row)}</ul>
            <select aria-label={other} onchange={move |event| onchange.emit(event).unwrap_or_default()}>
                <option value="" selected=true>{other}</option>
                {for others.map(option)}
            </select>
        </div>
    })
}
