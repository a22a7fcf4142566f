//! The static files under `www/`: fetched when needed, checked, and kept for use without a network.

mod download;
mod once;
mod picked;
mod release;
mod store;

pub use download::{PROGRESSED, progress};
pub use once::Once;
pub use picked::{first_picked, read_text};

use std::any::{Any, type_name};
use std::cell::Cell;
use std::rc::Rc;

use futures::future::join_all;
use js_sys::Uint8Array;
use web_sys::RequestCache;

use super::browser;
use super::fault::{Cause, Fault};

/// Broadcast when a file works for this visit but cannot be kept.
pub const NOT_KEPT: &str = "kozue-not-kept";

thread_local! {
    static PARSED: Once<Rc<dyn Any>> = Once::new();
    /// After one wrong file, the browser's own cache may hold it too.
    static HTTP_CACHE: Cell<RequestCache> = const { Cell::new(RequestCache::Default) };
}

/// The bytes of a file, by its path under `www/`. They stay outside our own memory, which never shrinks.
pub async fn fetch(path: &str) -> Result<Uint8Array, Fault> {
    let (bytes, is_kept) = fetch_and_keep(path).await?;
    if !is_kept {
        browser::broadcast(NOT_KEPT);
    }
    Ok(bytes)
}

async fn fetch_and_keep(path: &str) -> Result<(Uint8Array, bool), Fault> {
    let (address, stamp) = (release::address(path), release::listed().get(path));
    if let Some(bytes) = store::get(&address).await.filter(|bytes| release::check(bytes, stamp).is_ok()) {
        return Ok((bytes, true));
    }
    let result = download::download(&address, stamp.map_or(0, |stamp| stamp.size), HTTP_CACHE.get()).await;
    let bytes = result.and_then(|bytes| release::check(&bytes, stamp).map(|()| bytes)).map_err(|cause| {
        HTTP_CACHE.set(RequestCache::Reload);
        Fault::File(path.into(), cause)
    })?;
    // A file that the build did not list may change unseen, so it is fetched afresh on each visit.
    let is_kept = stamp.is_none() || store::put(&address, &bytes).await.is_some();
    Ok((bytes, is_kept))
}

/// A file as `parse` reads it, which happens once in a visit.
pub async fn parsed<T: 'static, E: ToString + 'static>(
    path: String,
    parse: fn(&[u8]) -> Result<T, E>,
) -> Result<Rc<T>, Fault> {
    let key = format!("{path} {}", type_name::<T>());
    let load = async move {
        let value = parse(&fetch(&path).await?.to_vec());
        let value = value.map_err(|error| Fault::File(path, Cause::Unreadable(error.to_string())))?;
        Ok(Rc::new(value) as Rc<dyn Any>)
    };
    let value = PARSED.with(|parsed| parsed.get(&key, load)).await?;
    Ok(value.downcast().expect("the key names the type"))
}

/// The paths of this release's files, in order.
pub fn paths() -> impl Iterator<Item = &'static str> {
    release::listed().keys().map(String::as_str)
}

/// The bytes of all the files together.
pub fn total_size() -> usize {
    release::listed().values().map(|stamp| stamp.size).sum()
}

/// Fetches every file, and tells whether all could be kept.
pub async fn keep_all() -> Result<bool, Fault> {
    let kept = join_all(paths().map(|path| async { Ok(fetch_and_keep(path).await?.1) })).await;
    kept.into_iter().try_fold(true, |all, kept: Result<bool, Fault>| Ok(kept? && all))
}
