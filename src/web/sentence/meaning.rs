//! The Meaning switch, and the β-reductions of the chosen step.

use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::Analysis;
use crate::figure::{Kind, steps};
use crate::meaning::{Meaning, NoMeaning, Style};
use crate::web::display;
use crate::web::page::Page;
use crate::web::settings::shared::{MEANING, NO_STOP};
use crate::web::widgets::{reduction, switch};

pub struct Meant {
    /// As it is on show, in Kojima's notation.
    pub analysis: Rc<Analysis>,
    pub meaning: Result<Meaning, NoMeaning>,
}

#[hook]
pub fn use_meaning(page: &Page, kind: Kind, analysis: Option<&Rc<Analysis>>) -> Rc<Option<Meant>> {
    let style = page.setting(MEANING).filter(|_| matches!(kind, Kind::Derivation | Kind::Tree));
    use_memo((analysis.cloned(), style, page.is_on(NO_STOP)), |(analysis, style, hides_stop)| {
        let (style, analysis) = ((*style)?, display::trimmed(analysis.as_ref()?, *hides_stop));
        Some(Meant { meaning: Meaning::new(&analysis, style), analysis })
    })
}

pub fn switches(page: &Page) -> Html {
    let (style, ui) = (page.setting(MEANING), page.ui);
    let set = |wanted| page.on(move |page, _| page.set(MEANING, wanted));
    let is_simple = style == Some(Style::Simple);
    html! {
        <>
            {switch(ui.say("Meaning", "意味"), style.is_some(), set(style.is_none().then_some(Style::Events)))}
            if style.is_some() {
                {switch(
                    ui.say("Without events", "事象なし"),
                    is_simple,
                    set(Some(if is_simple { Style::Events } else { Style::Simple })),
                )}
            }
        </>
    }
}

/// The parts of a step with their types, and how their terms reduce to its own.
pub fn reductions(page: &Page, Meant { analysis, meaning }: &Meant, chosen: Option<usize>) -> Option<Html> {
    let (meaning, nodes, ui) = (meaning.as_ref().ok()?, steps(&analysis.derivations), page.ui);
    let Some(chosen) = chosen else {
        let hint = ui.say("Choose a step to see its β-reductions.", "段階を選ぶと β 簡約が見られます。");
        return Some(html!(<p class="muted">{hint}</p>));
    };
    let (node, step) = (nodes.get(chosen)?, meaning.steps.get(chosen)?);
    let row = |&index: &usize| {
        let (part, meant) = (&nodes[index], &meaning.steps[index]);
        html! {
            <tr>
                <th scope="row" lang={analysis.lang.code()}>{analysis.forms()[part.span.clone()].join(" ")}</th>
                <td>{part.category.to_string()}</td>
                <td>{meant.kind.as_ref().map(ToString::to_string)}</td>
                <td class="term">{meaning.shown(&meant.term)}</td>
            </tr>
        }
    };
    let titles = [("Words", "語"), ("Category", "範疇"), ("Type", "型"), ("Term", "項")];
    Some(html! {
        <section class="panel reductions" aria-label={ui.say("β-reductions", "β 簡約")}>
            <table>
                <tr>{for titles.map(|(en, ja)| html!(<th scope="col">{ui.say(en, ja)}</th>))}</tr>
                {for node.children.iter().chain([&chosen]).map(row)}
            </table>
            {step.unreduced.as_ref().map(|term| reduction(term, ui))}
        </section>
    })
}
