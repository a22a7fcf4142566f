//! Says truly how safe the browser's storage is.

use std::rc::Rc;

use yew::prelude::*;

use crate::language::Language;
use crate::web::awaited::use_awaited;
use crate::web::browser;
use crate::web::interface::use_interface;

#[derive(PartialEq, Properties)]
pub struct PersistenceProps {
    /// What to do if nothing is promised.
    pub advice: &'static str,
}

/// Asks the browser when it is first shown. Firefox asks the reader, and until then nothing is promised.
#[component]
pub fn Persistence(PersistenceProps { advice }: &PersistenceProps) -> Html {
    let answer = use_awaited(Some(()), |()| async { Ok(Rc::new(browser::persist().await)) });
    let (ui, is_promised) = (use_interface(), answer.value.is_some_and(|answer| *answer));
    html!(<p class="muted persistence">{persistence(is_promised, ui)}if !is_promised { {" "}{*advice} }</p>)
}

fn persistence(is_promised: bool, ui: Language) -> &'static str {
    match is_promised {
        true => ui.say("The browser has promised to keep this until you clear its data.", "ブラウザのデータを消すまで保持されます。"),
        false => ui.say(
            "The browser has not promised to keep this: it may delete it when space is short, and Safari does after seven days without a visit.",
            "ブラウザは保持を約束していません。空きが少ないと消されることがあり、Safari では 7 日間開かないと消えます。",
        ),
    }
}
