//! Moving through the steps, by button, slider, keyboard and clock.

use std::time::Duration;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::platform::time::sleep;
use yew::prelude::*;

use crate::web::browser::{self, Task, closest};
use crate::web::page::Page;
use crate::web::settings::{Key, Ordinal};
use crate::web::widgets::{arrow, switch};

const STEP: Key<Ordinal> = Key::new("step");
const PACE: Duration = Duration::from_millis(1200);

pub fn rewind(page: &Page) {
    go(page, 0);
}

/// The step on show, from 0.
pub fn step(page: &Page, count: usize) -> usize {
    page.setting(STEP).map_or(0, |Ordinal(step)| step).min(count.saturating_sub(1))
}

fn go(page: &Page, step: usize) {
    page.set(STEP, (step > 0).then_some(Ordinal(step)));
}

#[derive(PartialEq, Properties)]
pub struct TransportProps {
    pub page: Page,
    pub count: usize,
}

#[component]
pub fn Transport(TransportProps { page, count }: &TransportProps) -> Html {
    let (step, last) = (step(page, *count), count.saturating_sub(1));
    let is_playing = use_state_eq(|| false);
    let seek = {
        let is_playing = is_playing.setter();
        page.on(move |page, to: usize| {
            is_playing.set(false);
            go(page, to);
        })
    };
    {
        let (page, stop, seek) = (page.clone(), is_playing.setter(), seek.clone());
        use_effect_with((step, last, *is_playing), move |&(step, last, is_playing)| {
            if step == last {
                stop.set(false);
            }
            let clock = (is_playing && step < last).then(|| {
                Task::spawn(async move {
                    sleep(PACE).await;
                    go(&page, step + 1);
                })
            });
            // On the document, to come before the keys of a presentation, which take over at either end.
            let keys = browser::intercept(&browser::document(), "keydown", move |event| {
                if let Some(to) = event.dyn_ref().and_then(|event| target(event, step, last)) {
                    event.prevent_default();
                    seek.emit(to);
                }
            });
            || drop((clock, keys))
        });
    }
    use_effect_with(step, |_| follow_current_words().unwrap_or_default());

    let to = |to: usize| (to != step).then(|| seek.reform(move |_| to));
    let slide = seek.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize - 1
    });
    let play = {
        let is_playing = is_playing.clone();
        page.on(move |page, _| {
            go(page, if step == last { 0 } else { step });
            is_playing.set(!*is_playing);
        })
    };
    let position =
        page.ui.say(format!("Step {} of {count}", step + 1), format!("ステップ {} / {count}", step + 1));
    html! {
        if *count > 0 {
            <div class="row transport" role="group" aria-label={page.ui.say("Steps", "ステップ")}>
                {arrow("«", page.ui.say("First step (Home)", "最初のステップ (Home)"), to(0))}
                {arrow("‹", page.ui.say("Previous step (←)", "前のステップ (←)"), to(step.saturating_sub(1)))}
                {arrow("›", page.ui.say("Next step (→)", "次のステップ (→)"), to(last.min(step + 1)))}
                {arrow("»", page.ui.say("Last step (End)", "最後のステップ (End)"), to(last))}
                {switch(page.ui.say("Play", "再生"), *is_playing, play)}
                <input
                    type="range" min="1" max={count.to_string()} value={(step + 1).to_string()}
                    aria-label={page.ui.say("Step", "ステップ")} aria-valuetext={position.clone()} oninput={slide}
                />
                <span class="position">{position}</span>
            </div>
        }
    }
}

/// The other step that a key asks for.
fn target(event: &KeyboardEvent, step: usize, last: usize) -> Option<usize> {
    let is_taken = event.default_prevented() || event.ctrl_key() || event.meta_key() || event.alt_key();
    if is_taken || closest(event, "input, select, textarea, dialog, [role=tablist]").is_some() {
        return None;
    }
    // A lecturer's clicker sends the page keys, which elsewhere must scroll.
    let is_presenting =
        || browser::document().query_selector(".presented").is_ok_and(|found| found.is_some());
    let to = match event.key().as_str() {
        "ArrowRight" => step + 1,
        "PageDown" if is_presenting() => step + 1,
        "ArrowLeft" => step.checked_sub(1)?,
        "PageUp" if is_presenting() => step.checked_sub(1)?,
        "Home" => 0,
        "End" => last,
        _ => return None,
    };
    Some(to).filter(|&to| to != step && to <= last)
}

/// Scrolls each figure sideways if the word being read is out of its sight.
fn follow_current_words() -> Option<()> {
    let words = browser::document().query_selector_all(".left-corner g.current").ok()?;
    for index in 0..words.length() {
        let word: Element = words.get(index)?.unchecked_into();
        let frame = word.closest(".figure-scroll").ok()??;
        let (inner, outer) = (word.get_bounding_client_rect(), frame.get_bounding_client_rect());
        if inner.left() < outer.left() || inner.right() > outer.right() {
            frame.scroll_by_with_x_and_y(inner.right() - outer.left() - 0.7 * outer.width(), 0.0);
        }
    }
    Some(())
}
