//! The browser's cache of static files. It stands apart from that of the code, so a model outlives a release.

use js_sys::Uint8Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Cache, CacheStorage, Response, Url};

use crate::web::browser::{self, resolved};

/// The service worker knows it by the same name.
async fn open() -> Option<Cache> {
    let window = browser::window();
    let folder = Url::new_with_base("./", &window.location().href().ok()?).ok()?.pathname();
    let caches: CacheStorage = browser::optional(&window, "caches")?;
    resolved(caches.open(&format!("kozue data {folder}")).unchecked_into()).await.ok()
}

pub async fn get(address: &str) -> Option<Uint8Array> {
    let found: JsValue = resolved(open().await?.match_with_str(address).unchecked_into()).await.ok()?;
    let buffer = found.dyn_into::<Response>().ok()?.array_buffer().ok()?;
    Some(Uint8Array::new(&resolved(buffer.unchecked_into()).await.ok()?))
}

/// `None` where storage is full or blocked.
pub async fn put(address: &str, bytes: &Uint8Array) -> Option<()> {
    let response = Response::new_with_opt_buffer_source(Some(bytes)).ok()?;
    resolved::<JsValue>(open().await?.put_with_str(address, &response).unchecked_into()).await.ok().map(drop)
}
