//! Components that any view may use.

mod dialog;
mod explanation;
mod field;
mod figure;
mod figure_menu;
mod focus;
mod lights;
mod menu;
mod notice;
mod persistence;
mod reduction;
mod room;
mod svg;
mod zoom;

pub use dialog::Dialog;
pub use field::{Field, typed_category};
pub use figure::{FigureView, Fit};
pub use menu::Menu;
pub use notice::{Notices, notify};
pub use persistence::Persistence;
pub use reduction::reduction;
pub use room::use_room;

use yew::prelude::*;

use super::browser;
use crate::language::Language;

/// A probability as a reader says it.
pub fn percent(probability: f32) -> String {
    match probability * 100.0 {
        ..1.0 => "<1%".into(),
        percent => format!("{percent:.0}%"),
    }
}

/// With commas between thousands.
pub fn grouped(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

/// Text in which `` `…` `` is notation and `*…*` is emphasis. A mark with no partner stays as it is.
pub fn marked_up(mut text: &str) -> Html {
    let mut parts = Vec::new();
    while let Some(start) = text.find(['`', '*']) {
        let (mark, rest) = text[start..].split_at(1);
        let Some((inside, rest)) = rest.split_once(mark) else { break };
        let inside = if mark == "`" { html!(<code>{inside}</code>) } else { html!(<em>{inside}</em>) };
        parts.extend([text[..start].into(), inside]);
        text = rest;
    }
    parts.into_iter().chain([text.into()]).collect()
}

/// A template's name. Its notation has no separator, so the style sheet parts the items, and a line may break there.
pub fn template(name: &str) -> Html {
    let seams = crate::hpsg::Template::seams(name);
    let starts =
        name.char_indices().map(|(at, _)| at).filter(|at| seams.contains(at) || name[..*at].ends_with('-'));
    let bounds: Vec<_> = [0].into_iter().chain(starts).chain([name.len()]).collect();
    let part = |bounds: &[usize]| {
        let text = &name[bounds[0]..bounds[1]];
        let is_item = bounds[0] > 0 && text.starts_with(char::is_uppercase);
        html!(<><wbr /><span class={classes!(is_item.then_some("item"))}>{text}</span></>)
    };
    html!(<code class="supertag">{for bounds.windows(2).map(part)}</code>)
}

/// Starts a download, or says that it could not.
pub fn offer_file(name: &str, text: &str, ui: Language) {
    if browser::save_text(name, text).is_err() {
        notify(ui.say("The browser could not make that file.", "ファイルを作れませんでした。"));
    }
}

/// A button that is on or off.
pub fn switch(label: &str, is_on: bool, onclick: Callback<MouseEvent>) -> Html {
    html!(<button aria-pressed={is_on.to_string()} {onclick}>{label}</button>)
}

/// A button that shows a sign. At the end of its range it does nothing, but keeps the keyboard's focus.
pub fn arrow(sign: &'static str, label: &'static str, onclick: Option<Callback<MouseEvent>>) -> Html {
    let is_disabled = onclick.is_none().to_string();
    html!(<button class="arrow" aria-label={label} title={label} aria-disabled={is_disabled} {onclick}>{sign}</button>)
}
