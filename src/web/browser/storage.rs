//! Local storage, which may be full or blocked. Then what the reader chose lasts only for the visit.
//!
//! Values are stored as they are and not as gloo's JSON: earlier visits wrote them so, and `boot.js` reads one.

use gloo_storage::{LocalStorage, Storage};
use wasm_bindgen::JsValue;

use super::{optional, window};

/// Gloo throws where storage is blocked, so the window is asked first.
fn storage() -> Option<web_sys::Storage> {
    optional::<JsValue>(&window(), "localStorage").map(|_| LocalStorage::raw())
}

pub fn recall(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Tells whether the value was stored.
pub fn remember(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

/// Tells whether the value is gone.
pub fn forget(key: &str) -> bool {
    storage().is_some_and(|storage| storage.remove_item(key).is_ok())
}
