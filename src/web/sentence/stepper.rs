//! Stepping through the best readings, and the pins that they obey.

use std::rc::Rc;
use std::time::Duration;

use yew::platform::time::sleep;
use yew::prelude::*;

use crate::language::Language;
use crate::web::awaited::use_awaited;
use crate::web::page::Page;
use crate::web::readings;
use crate::web::session::{Action, Change, Sentence};
use crate::web::widgets::{arrow, percent};

/// The longer search waits for a pause, so that it never holds up the next keystroke's analysis.
const PAUSE: Duration = Duration::from_millis(250);

#[derive(PartialEq, Properties)]
pub struct StepperProps {
    pub page: Page,
    pub sentence: Sentence,
}

#[component]
pub fn Stepper(StepperProps { page, sentence }: &StepperProps) -> Html {
    let is_typing = page.session.change == Change::Typed;
    let asked = Sentence { reading: 0, saved: None, ..sentence.clone() };
    let probabilities = use_awaited(Some(asked), |sentence| async move {
        if is_typing {
            sleep(PAUSE).await;
        }
        let best = readings::all(&sentence).await?;
        let all = best.iter().flat_map(|best| [&**best].into_iter().chain(&best.alternatives));
        Ok(Rc::new(all.map(|reading| reading.probability).collect::<Vec<_>>()))
    });
    let probabilities = probabilities.value.unwrap_or_default();
    let count = probabilities.len();
    let reading = sentence.reading.min(count.saturating_sub(1));
    let go = |reading: usize, pins: Vec<_>| {
        page.on(move |page, _| page.session.dispatch(Action::Choose(reading, pins.clone())))
    };
    let step = |to: Option<usize>| to.filter(|&to| to < count).map(|to| go(to, sentence.pins.clone()));
    let (number, pins) = (reading + 1, sentence.pins.len());
    html! {
        <div class="row stepper">
            if count > 1 {
                {arrow("‹", page.ui.say("Previous reading", "前の読み"), step(reading.checked_sub(1)))}
                <span class="reading" aria-live="polite">
                    {page.ui.say(format!("Reading {number} of {count}"), format!("読み {number} / {count}"))}
                    <span class="muted">{" · "}{share(probabilities[reading], page.ui)}</span>
                </span>
                {arrow("›", page.ui.say("Next reading", "次の読み"), step(Some(reading + 1)))}
            }
            if pins > 0 {
                <button class="pinned" onclick={go(0, Vec::new())}>
                    {page.ui.say(format!("Remove pins ({pins})"), format!("固定を解除（{pins}）"))}
                </button>
            }
        </div>
    }
}

/// Never 100%, which would read as certainty.
fn share(probability: f32, ui: Language) -> String {
    let percent = percent(probability.min(0.99));
    ui.say(format!("{percent} of those found"), format!("見つかった読みの {percent}"))
}
