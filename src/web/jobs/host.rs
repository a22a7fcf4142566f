//! The worker's side of a job.
//!
//! A message is `[path, bytes]` or `[null, request]`, and its answer `[true, response]` or `[false, why]`.

use gloo_events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::Job;

/// Does nothing in the worker of another job.
pub fn serve<J: Job>() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    if scope.name() != J::NAME {
        return;
    }
    let mut job = J::default();
    let listener = EventListener::new(&scope.clone(), "message", move |event| {
        let message: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
        let answer = answer(&mut job, message.get(0).as_string(), message.get(1));
        scope.post_message(&Array::of2(&answer.is_ok().into(), &answer.unwrap_or_else(JsValue::from))).ok();
    });
    listener.forget();
}

fn answer<J: Job>(job: &mut J, path: Option<String>, body: JsValue) -> Result<JsValue, String> {
    if let Some(path) = path {
        return job.load(&path, &Uint8Array::new(&body).to_vec()).map(|()| JsValue::NULL);
    }
    let request = serde_wasm_bindgen::from_value(body).map_err(|error| error.to_string())?;
    serde_wasm_bindgen::to_value(&job.run(request)?).map_err(|error| error.to_string())
}
