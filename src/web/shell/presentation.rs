//! One large figure at a time, driven from the keyboard or a clicker.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::toolbar;
use crate::web::browser::{self, closest, use_event};
use crate::web::display;
use crate::web::page::{Page, View};
use crate::web::session::Action;
use crate::web::settings::shared::{EXERCISE, PHRASE, PRESENT, TOKEN};

fn stop(page: &Page) {
    page.open(page.session.view, &[PRESENT.removed()]);
    if browser::document().fullscreen_element().is_some() {
        browser::document().exit_fullscreen();
    }
}

fn toggle_full_screen() {
    let document = browser::document();
    match document.fullscreen_element() {
        Some(_) => document.exit_fullscreen(),
        None => _ = document.document_element().map(|root| root.request_fullscreen()),
    }
}

/// Presses a control of the sentence in focus or of a lesson, if it is there and can be used.
fn press(selector: &str) -> Option<()> {
    let selector = format!(":is(.sentence.focus, .lesson) {selector}:not([aria-disabled=true])");
    browser::document().query_selector(&selector).ok()??.unchecked_into::<HtmlElement>().click();
    Some(())
}

/// `None` for a key that means nothing here.
fn obey(page: &Page, event: &KeyboardEvent) -> Option<()> {
    if event.default_prevented() || event.alt_key() || closest(event, "input, textarea, dialog").is_some() {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        let undoes = event.key() == "z" && page.session.view.is_of_text() && !page.is_on(EXERCISE);
        let is_corrected =
            page.session.focused().is_some_and(|it| !it.pins.is_empty() || !it.earlier_pins.is_empty());
        return (undoes && is_corrected).then(|| page.session.dispatch(Action::Undo));
    }
    if closest(event, "select").is_some() {
        return None;
    }
    let go = |index| page.session.dispatch(Action::Focus(index));
    let is_lesson = page.session.view == View::Lessons;
    match event.key().as_str() {
        "Escape" if page.is_on(TOKEN) || page.is_on(PHRASE) => display::choose_token(page, None),
        _ if !page.is_on(PRESENT) => return None,
        "Escape" => stop(page),
        " " if closest(event, "button, summary, a").is_some() => return None,
        "ArrowRight" | "PageDown" | " " if is_lesson => press(".reveal").or_else(|| press(".next"))?,
        "ArrowLeft" | "PageUp" if is_lesson => press(".back")?,
        "f" | "F" => toggle_full_screen(),
        _ if !page.session.view.is_of_text() => return None,
        "ArrowRight" | "PageDown" | " " => press(".reveal").unwrap_or_else(|| go(page.session.focus + 1)),
        "ArrowLeft" | "PageUp" => go(page.session.focus.saturating_sub(1)),
        "ArrowDown" => press(".stepper .reading + .arrow")?,
        "ArrowUp" => press(".stepper .arrow:first-child")?,
        "+" | "=" => press(".zoom > :nth-child(2)")?,
        "-" => press(".zoom > :nth-child(1)")?,
        "0" => press(".zoom > :nth-child(3)")?,
        "e" | "E" => display::set_exercise(page, (!page.is_on(EXERCISE)).then(Default::default)),
        digit => page.open(*View::OF_TEXT.get(digit.parse::<usize>().ok()?.checked_sub(1)?)?, &[]),
    }
    Some(())
}

#[hook]
pub fn use_presentation(page: &Page) {
    let onkeydown = page.on(|page, event: Event| {
        // A browser that fills in a form sends a `keydown` that is no keyboard event.
        if event.dyn_ref().and_then(|event| obey(page, event)).is_some() {
            event.prevent_default();
        }
    });
    use_event("keydown", onkeydown);
}

pub fn controls(page: &Page) -> Html {
    let keys = [
        ("← →", page.ui.say("sentence", "文")),
        ("↑ ↓", page.ui.say("reading", "読み")),
        ("1–6", page.ui.say("view", "表示")),
        ("E", page.ui.say("exercise", "練習")),
    ];
    let (tabs, keys) = match page.session.view {
        view if view.is_of_text() => (toolbar::tabs(page), keys.to_vec()),
        View::Lessons => (html!(<span />), vec![("← →", page.ui.say("step", "ステップ"))]),
        _ => (html!(<span />), Vec::new()),
    };
    html! {
        <div class="toolbar">
            {tabs}
            <div class="row">
                {for keys.into_iter().map(|(key, meaning)| html!(<span class="key"><kbd>{key}</kbd>{meaning}</span>))}
                <button onclick={|_| toggle_full_screen()}><kbd>{"F"}</kbd>{page.ui.say("Full screen", "全画面")}</button>
                <button onclick={page.on(|page, _| stop(page))}><kbd>{"Esc"}</kbd>{page.ui.say("Leave", "終了")}</button>
            </div>
        </div>
    }
}
