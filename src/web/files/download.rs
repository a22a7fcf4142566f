//! Downloads, and how far they have come.

use std::cell::RefCell;
use std::time::Duration;

use js_sys::{Promise, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ReadableStreamDefaultReader, RequestCache, RequestInit, Response};

use crate::limits;
use crate::web::browser;
use crate::web::fault::Cause;

/// Broadcast whenever [`progress`] changes.
pub const PROGRESSED: &str = "kozue-progress";
/// A server that is silent for so long has gone.
const SILENCE: Duration = Duration::from_secs(45);

/// Of all downloads since the last moment when there was none.
#[derive(Clone, Copy, Default)]
pub struct Progress {
    pub received: usize,
    pub expected: usize,
    running: usize,
}

thread_local! {
    static PROGRESS: RefCell<Progress> = RefCell::default();
}

pub fn progress() -> Option<Progress> {
    Some(PROGRESS.with_borrow(|progress| *progress)).filter(|progress| progress.running > 0)
}

fn report(change: impl FnOnce(&mut Progress)) {
    PROGRESS.with_borrow_mut(change);
    browser::broadcast(PROGRESSED);
}

/// Counts as running until dropped, as when its caller loses interest.
struct Running;

impl Drop for Running {
    fn drop(&mut self) {
        report(|progress| match progress.running {
            1 => *progress = Progress::default(),
            _ => progress.running -= 1,
        });
    }
}

pub async fn download(address: &str, expected: usize, cache: RequestCache) -> Result<Uint8Array, Cause> {
    report(|progress| {
        progress.running += 1;
        progress.expected += expected;
    });
    let _running = Running;
    let options = RequestInit::new();
    options.set_cache(cache);
    let request = browser::window().fetch_with_str_and_init(address, &options);
    let response: Response = answer(request.unchecked_into()).await.ok_or(Cause::Network)?;
    if !response.ok() {
        return Err(Cause::Status(response.status()));
    }
    let reader: ReadableStreamDefaultReader =
        response.body().ok_or(Cause::CutShort)?.get_reader().unchecked_into();
    let (mut chunks, mut size) = (Vec::new(), 0);
    loop {
        let result: JsValue = answer(reader.read().unchecked_into()).await.ok_or(Cause::CutShort)?;
        let Some(chunk) = browser::optional::<Uint8Array>(&result, "value") else {
            return Ok(joined(&chunks, size));
        };
        size += chunk.length();
        if size as usize > limits::MODEL_BYTES {
            drop(reader.cancel());
            return Err(Cause::Altered);
        }
        report(|progress| progress.received += chunk.length() as usize);
        chunks.push(chunk);
    }
}

fn joined(chunks: &[Uint8Array], size: u32) -> Uint8Array {
    let (whole, mut end) = (Uint8Array::new_with_length(size), 0);
    for chunk in chunks {
        whole.set(chunk, end);
        end += chunk.length();
    }
    whole
}

async fn answer<T: JsCast>(promise: Promise) -> Option<T> {
    browser::within(SILENCE, browser::resolved(promise)).await?.ok()
}
