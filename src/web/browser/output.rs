//! Handing things to the reader: files and the clipboard.

use std::time::Duration;

use gloo_file::{Blob, ObjectUrl};
use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{future_to_promise, spawn_local};
use web_sys::{Clipboard, ClipboardItem, HtmlAnchorElement};
use yew::platform::time::sleep;

use super::{document, optional, resolved, window};

/// Starts a download.
pub fn save(name: &str, contents: Blob) -> Result<(), JsValue> {
    let url = ObjectUrl::from(contents);
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    spawn_local(async move {
        // The browser reads it only once the reader has said where it goes.
        sleep(Duration::from_secs(600)).await;
        drop(url);
    });
    Ok(())
}

pub fn save_text(name: &str, text: &str) -> Result<(), JsValue> {
    // With any more exact type, some browsers change the ending of the name.
    save(name, Blob::new_with_options(text, Some("application/octet-stream")))
}

fn clipboard() -> Result<Clipboard, JsValue> {
    optional(&window().navigator(), "clipboard").ok_or(JsValue::UNDEFINED)
}

pub async fn copy_text(text: &str) -> Result<(), JsValue> {
    resolved::<JsValue>(clipboard()?.write_text(text)).await.map(drop)
}

/// Takes the picture as a future, because Safari lets us write only during the click.
pub async fn copy_picture(png: impl Future<Output = Result<Blob, JsValue>> + 'static) -> Result<(), JsValue> {
    let promise: Promise = future_to_promise(async { png.await.map(JsValue::from) });
    let record = Object::new();
    Reflect::set(&record, &"image/png".into(), &promise)?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&record)?;
    resolved::<JsValue>(clipboard()?.write(&Array::of1(&item))).await.map(drop)
}
