//! The browser's own services, behind plain functions.

mod events;
mod output;
mod persistence;
mod picture;
mod storage;

pub use events::{broadcast, intercept, use_event};
pub use output::{copy_picture, copy_text, save, save_text};
pub use persistence::persist;
pub use picture::png;
pub use storage::{forget, recall, remember};

use std::pin::pin;
use std::time::Duration;

use futures::future::{AbortHandle, Either, abortable, select};
use js_sys::{Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Document, Element, Event, Window};
use yew::platform::time::sleep;

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

/// Sets an attribute of `<html>`.
pub fn mark_root(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        root.set_attribute(name, value).ok();
    }
}

/// A property that only some browsers have, or only on secure origins.
pub fn optional<T: JsCast>(owner: &JsValue, name: &str) -> Option<T> {
    Reflect::get(owner, &name.into()).ok().filter(JsValue::is_truthy).map(JsCast::unchecked_into)
}

/// The nearest element around an event's target that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub async fn resolved<T: JsCast>(promise: Promise) -> Result<T, JsValue> {
    JsFuture::from(promise).await.map(JsCast::unchecked_into)
}

/// `None` if the future takes longer.
pub async fn within<T>(limit: Duration, future: impl Future<Output = T>) -> Option<T> {
    match select(pin!(future), pin!(sleep(limit))).await {
        Either::Left((value, _)) => Some(value),
        Either::Right(_) => None,
    }
}

/// A running future, which stops when this is dropped.
pub struct Task(AbortHandle);

impl Task {
    pub fn spawn(future: impl Future<Output = ()> + 'static) -> Self {
        let (future, handle) = abortable(future);
        spawn_local(async { future.await.unwrap_or(()) });
        Self(handle)
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// The page's address with this fragment.
pub fn with_fragment(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split('#').next().unwrap_or_default())
}
