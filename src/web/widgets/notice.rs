//! Short messages at the foot of the window.

use std::cell::RefCell;
use std::time::Duration;

use yew::platform::time::sleep;
use yew::prelude::*;

use crate::web::browser::{self, Task, use_event};

const NOTIFIED: &str = "kozue-notice";

thread_local! {
    static LATEST: RefCell<String> = RefCell::default();
}

/// Shows a message for long enough to read it, and has a screen reader say it.
pub fn notify(message: impl Into<String>) {
    LATEST.set(message.into());
    browser::broadcast(NOTIFIED);
}

#[component]
pub fn Notices() -> Html {
    let (message, timer) = (use_state(String::new), use_mut_ref(|| None));
    let setter = message.setter();
    let show = move |_| {
        let (text, setter) = (LATEST.take(), setter.clone());
        let reading_time = Duration::from_millis(3000 + 60 * text.len() as u64);
        setter.set(text);
        timer.replace(Some(Task::spawn(async move {
            sleep(reading_time).await;
            setter.set(String::new());
        })));
    };
    use_event(NOTIFIED, Callback::from(show));
    html!(<div class="notice" role="status">if !message.is_empty() { <p>{&*message}</p> }</div>)
}
