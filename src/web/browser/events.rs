//! Events that Yew does not attach: those of the window, and those of an IME.

use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{Event, EventTarget};
use yew::prelude::*;

use super::window;

/// Listens until it is dropped.
pub struct Listener {
    target: EventTarget,
    name: &'static str,
    closure: Closure<dyn Fn(Event)>,
}

impl Listener {
    pub fn new(target: &EventTarget, name: &'static str, handle: impl Fn(Event) + 'static) -> Self {
        let closure = Closure::<dyn Fn(Event)>::new(handle);
        target.add_event_listener_with_callback(name, closure.as_ref().unchecked_ref()).ok();
        Self { target: target.clone(), name, closure }
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.target
            .remove_event_listener_with_callback(self.name, self.closure.as_ref().unchecked_ref())
            .ok();
    }
}

/// Tells every component that listens for `name`.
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
        Listener::new(&window(), name, move |event| {
            let handle = latest.borrow().clone();
            handle.emit(event);
        })
    });
}
