//! The frame of version 2: numbered sections, each with its length, so that a reader can skip one.

use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Section<'a> {
    pub kind: u32,
    pub body: &'a [u8],
}

/// Appends the kind and the body's length, each in LEB128, and then the body.
pub fn push(bytes: &mut Vec<u8>, section: &Section) {
    bytes.extend(postcard::to_allocvec(section).unwrap_or_default());
}

pub fn split(mut bytes: &[u8]) -> Option<Vec<Section<'_>>> {
    let mut sections = Vec::new();
    while !bytes.is_empty() {
        let (section, rest) = postcard::take_from_bytes(bytes).ok()?;
        sections.push(section);
        bytes = rest;
    }
    Some(sections)
}
