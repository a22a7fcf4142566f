//! Whether the browser promises to keep what is stored. Safari otherwise deletes it after a week without a visit.

use js_sys::{Function, Promise};
use wasm_bindgen::{JsCast, JsValue};

use super::{optional, resolved, window};

/// Asks for the promise, and tells whether it was given.
pub async fn persist() -> bool {
    let ask = || {
        let storage: JsValue = optional(&window().navigator(), "storage")?;
        optional::<Function>(&storage, "persist")?.call0(&storage).ok()?.dyn_into::<Promise>().ok()
    };
    let Some(answer) = ask() else { return false };
    resolved::<JsValue>(answer).await.is_ok_and(|answer| answer.is_truthy())
}
