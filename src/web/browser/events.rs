//! Events that Yew does not attach: those of the window, and those of an IME.

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Event, EventTarget};
use yew::prelude::*;

use super::window;

/// Listens until it is dropped. Unlike gloo's plain listener, it may prevent the default action.
pub fn intercept(
    target: &EventTarget,
    name: &'static str,
    handle: impl Fn(&Event) + 'static,
) -> EventListener {
    EventListener::new_with_options(target, name, EventListenerOptions::enable_prevent_default(), handle)
}

/// Tells every component that listens for `name`. None of those may broadcast it in turn, as a listener
/// cannot be entered twice.
pub fn broadcast(name: &str) {
    if let Ok(event) = Event::new(name) {
        window().dispatch_event(&event).ok();
    }
}

/// Handles an event of the window while the component lives.
#[hook]
pub fn use_event(name: &'static str, handle: Callback<Event>) {
    let latest = use_mut_ref(Callback::noop);
    *latest.borrow_mut() = handle;
    use_memo(name, |name| {
        intercept(&window(), name, move |event| {
            let handle = latest.borrow().clone();
            handle.emit(event.clone());
        })
    });
}
