//! The static files of this release, as the build listed them in `index.html`.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use js_sys::Uint8Array;
use serde::Deserialize;

use crate::web::browser;
use crate::web::fault::Cause;

#[derive(Clone, Copy, PartialEq, Deserialize)]
pub struct Stamp {
    pub size: usize,
    /// CRC-32, as `crypto.subtle` is missing on a classroom's plain HTTP server.
    checksum: u32,
}

pub fn listed() -> &'static BTreeMap<String, Stamp> {
    static LISTED: OnceLock<BTreeMap<String, Stamp>> = OnceLock::new();
    LISTED.get_or_init(|| {
        let json = browser::document().get_element_by_id("files").and_then(|list| list.text_content());
        json.and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default()
    })
}

/// Changes with the contents, so that no cache hands one release the file of another.
pub fn address(path: &str) -> String {
    listed().get(path).map_or_else(|| path.into(), |stamp| format!("{path}?v={}", stamp.checksum))
}

/// Why these bytes are not the file with this stamp.
pub fn check(bytes: &Uint8Array, stamp: Option<&Stamp>) -> Result<(), Cause> {
    const PIECE: u32 = 1 << 16;
    let piece = |start: u32| bytes.subarray(start, start.saturating_add(PIECE)).to_vec();
    let mut hasher = crc32fast::Hasher::new();
    for start in (0..bytes.length()).step_by(PIECE as usize) {
        hasher.update(&piece(start));
    }
    compare(&piece(0), Stamp { size: bytes.length() as usize, checksum: hasher.finalize() }, stamp)
}

fn compare(beginning: &[u8], found: Stamp, stamp: Option<&Stamp>) -> Result<(), Cause> {
    let starts = |tag: &[u8]| {
        beginning.trim_ascii_start().get(..tag.len()).is_some_and(|s| s.eq_ignore_ascii_case(tag))
    };
    match stamp {
        Some(stamp) if found == *stamp => Ok(()),
        _ if starts(b"<!doctype html") || starts(b"<html") => Err(Cause::WebPage),
        Some(stamp) if found.size < stamp.size => Err(Cause::CutShort),
        Some(_) => Err(Cause::Altered),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(bytes: &[u8], stamp: Option<&Stamp>) -> Result<(), Cause> {
        compare(bytes, Stamp { size: bytes.len(), checksum: crc32fast::hash(bytes) }, stamp)
    }

    #[test]
    fn each_wrong_file_is_named() {
        let stamp = Stamp { size: 20, checksum: crc32fast::hash(&[7; 20]) };
        assert_eq!(check(&[7; 20], Some(&stamp)), Ok(()));
        assert_eq!(check(&[7; 19], Some(&stamp)), Err(Cause::CutShort));
        assert_eq!(check(&[8; 20], Some(&stamp)), Err(Cause::Altered));
        assert_eq!(check(b"\n<!DOCTYPE html>", Some(&stamp)), Err(Cause::WebPage));
        assert_eq!(check(b"<html>", None), Err(Cause::WebPage));
        assert_eq!(check(b"{}", None), Ok(()));
    }
}
