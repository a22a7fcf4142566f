//! Kojima's passes, which the page loads only when they are asked for.

use wasm_bindgen::prelude::*;

/// From an analysis to the tree after each pass, both as JSON.
#[wasm_bindgen]
pub fn passes(analysis: &str) -> Result<String, JsError> {
    Ok(kozue::extract::japanese::passes::as_json(analysis)?)
}

fn main() {}
