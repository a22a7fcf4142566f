//! Stepping through the best readings.

use std::rc::Rc;
use std::time::Duration;

use yew::platform::time::sleep;
use yew::prelude::*;

use crate::language::Language;
use crate::web::awaited::use_awaited;
use crate::web::page::Page;
use crate::web::readings;
use crate::web::session::{Change, Sentence};
use crate::web::widgets::{arrow, percent};

/// The longer search waits for a pause, so that it never holds up the next keystroke's analysis.
const PAUSE: Duration = Duration::from_millis(250);

#[derive(PartialEq, Properties)]
pub struct StepperProps {
    pub page: Page,
    pub sentence: Sentence,
    pub onreading: Callback<usize>,
}

#[component]
pub fn Stepper(StepperProps { page, sentence, onreading }: &StepperProps) -> Html {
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
    let step = |to: Option<usize>| to.filter(|&to| to < count).map(|to| onreading.reform(move |_| to));
    let number = reading + 1;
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
        </div>
    }
}

/// Never 100%, which would read as certainty.
fn share(probability: f32, ui: Language) -> String {
    let percent = percent(probability.min(0.99));
    ui.say(format!("{percent} of those found"), format!("見つかった読みの {percent}"))
}
