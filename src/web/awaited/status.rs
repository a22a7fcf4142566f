//! What stands in the place of something that has not come.

use yew::prelude::*;

use crate::web::browser::{self, use_event};
use crate::web::fault::Fault;
use crate::web::files;
use crate::web::interface::use_interface;

/// One button serves everything that has failed, as the cause is mostly the same.
pub const RETRY: &str = "kozue-retry";

#[component]
pub fn Progress() -> Html {
    let (ui, redraw) = (use_interface(), use_force_update());
    use_event(files::PROGRESSED, Callback::from(move |_| redraw.force_update()));
    let progress = files::progress().filter(|progress| progress.expected > 0);
    let megabytes = |bytes: usize| format!("{:.1}", bytes as f32 / 1e6);
    let label = progress.map_or(ui.say("Working…", "処理中…").into(), |progress| {
        let (received, expected) = (megabytes(progress.received), megabytes(progress.expected));
        format!("{} {received} / {expected} MB", ui.say("Downloading", "ダウンロード中"))
    });
    html! {
        <label class="status progress">
            <progress
                max={progress.map(|progress| progress.expected.to_string())}
                value={progress.map(|progress| progress.received.to_string())}
            />
            <span>{label}</span>
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct FailureProps {
    pub fault: Fault,
}

#[component]
pub fn Failure(props: &FailureProps) -> Html {
    let ui = use_interface();
    html! {
        <p class="status note problem" role="alert">
            <span>{props.fault.message(ui)}</span>
            <button onclick={|_| browser::broadcast(RETRY)}>{ui.say("Retry", "再試行")}</button>
        </p>
    }
}
