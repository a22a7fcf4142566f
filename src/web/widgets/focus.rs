//! The arrow keys within a figure: along its words or its phrases, and up and down between them.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, SvgElement};

use crate::web::browser::closest;

pub const NODE: &str = "data-node";

/// The button in focus, and all of its figure's.
fn buttons(event: &Event) -> Option<(Element, Vec<Element>)> {
    let all = closest(event, "svg")?.query_selector_all("[role=button]").ok()?;
    let all = (0..all.length()).filter_map(|index| all.get(index)?.dyn_into().ok()).collect();
    Some((closest(event, "[role=button]")?, all))
}

fn focus(button: &Element) -> Option<()> {
    button.unchecked_ref::<SvgElement>().focus().ok()
}

/// Its first word and its last.
fn span(button: &Element) -> Option<(usize, usize)> {
    let number =
        |name| button.get_attribute(name).or_else(|| button.get_attribute("data-token"))?.parse().ok();
    number("data-first").zip(number("data-last"))
}

/// To the next or the one before, among the words and triangles or else among the phrases.
pub fn sideways(event: &Event, by: isize) -> Option<()> {
    let (current, mut all) = buttons(event)?;
    let is_phrase = |button: &Element| button.matches(".step").unwrap_or(false);
    all.retain(|button| is_phrase(button) == is_phrase(&current));
    let index = all.iter().position(|button| *button == current)?;
    focus(&all[index.saturating_add_signed(by).min(all.len() - 1)])
}

/// To the phrase around it, or to its last part. Parts come before their phrase.
pub fn vertically(event: &Event, outwards: bool) -> Option<()> {
    let (current, all) = buttons(event)?;
    all.iter().find(|button| button.has_attribute(NODE))?;
    let (index, (first, last)) = (all.iter().position(|button| *button == current)?, span(&current)?);
    let target = match outwards {
        true => all[index + 1..]
            .iter()
            .find(|it| span(it).is_some_and(|(start, end)| start <= first && last <= end)),
        false => all[..index].last().filter(|it| span(it).is_some_and(|(start, _)| first <= start)),
    };
    focus(target.unwrap_or(&current))
}
