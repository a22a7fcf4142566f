//! The field of the second sentence, with its readings.

use yew::prelude::*;

use crate::limits;
use crate::web::beside;
use crate::web::page::Page;
use crate::web::sentence::Stepper;
use crate::web::widgets::{Field, arrow};

pub fn bar(page: &Page) -> Option<Html> {
    let (text, ui, limit) = (page.setting(beside::TEXT)?, page.ui, limits::BESIDE_CHARACTERS);
    let (label, is_cut) = (ui.say("Compare with", "比べる文"), text.trim().chars().count() > limit);
    Some(html! {
        <div class="row beside">
            <span class="muted" aria-hidden="true">{label}</span>
            <Field {label} {text} ontext={page.on(|page, text| beside::set_text(page, Some(text)))} />
            if let Some(sentence) = beside::sentence(&page.session) {
                <Stepper page={page.clone()} {sentence} onreading={page.on(beside::set_reading)} />
            }
            {arrow("×", ui.say("Stop comparing", "比較をやめる"), Some(page.on(|page, _| beside::set_text(page, None))))}
            if is_cut {
                <p class="note problem">{ui.say(
                    format!("Only its first {limit} characters are compared."),
                    format!("最初の {limit} 文字だけを比べます。"),
                )}</p>
            }
        </div>
    })
}
