//! Lights up the words that the thing pointed at names: a verb's arguments, or a gap's filler.
//!
//! It writes straight to the nodes, so that moving the pointer redraws nothing.

use wasm_bindgen::JsCast;
use web_sys::Element;

const LIT: &str = "data-lit";

/// `pointed` has the words' indices in `data-lights`. With none, all go out.
pub fn light(figure: &Element, pointed: Option<&Element>) {
    let names = pointed.and_then(|group| group.get_attribute("data-lights")).unwrap_or_default();
    let Ok(words) = figure.query_selector_all(if names.is_empty() { "[data-lit]" } else { "[data-token]" })
    else {
        return;
    };
    for word in (0..words.length()).filter_map(|index| words.get(index)?.dyn_into::<Element>().ok()) {
        let is_named =
            word.get_attribute("data-token").is_some_and(|index| names.split(' ').any(|name| name == index));
        _ = word.toggle_attribute_with_force(LIT, is_named);
    }
}
