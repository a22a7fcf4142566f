//! How much room a figure has, in its own lengths.

use std::cell::Cell;

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::figure::Room;
use crate::web::browser;

thread_local! {
    /// The last width and height, as a guess for the next figure before it is on the page.
    static LATEST: Cell<(f32, f32)> = const { Cell::new((1100.0, 600.0)) };
}

/// The room where the ruler is put. The style sheet gives that its size, and the figures' type.
#[hook]
pub fn use_room(scrolls: bool) -> (Html, Room) {
    let (ruler, size) = (use_node_ref(), use_state_eq(|| LATEST.get()));
    let setter = size.setter();
    use_effect_with(ruler.clone(), move |ruler| {
        let watched = ruler.cast::<Element>().and_then(|ruler| {
            let measured = ruler.clone();
            let report = Closure::<dyn Fn()>::new(move || {
                if let Some(size) = measure(&measured) {
                    LATEST.set(size);
                    setter.set(size);
                }
            });
            let observer = ResizeObserver::new(report.as_ref().unchecked_ref()).ok()?;
            observer.observe(&ruler);
            Some((observer, report))
        });
        move || watched.into_iter().for_each(|(observer, _report)| observer.disconnect())
    });
    let (width, height) = *size;
    (html!(<div class="ruler"><div ref={ruler}></div></div>), Room { width, height, scrolls })
}

fn measure(ruler: &Element) -> Option<(f32, f32)> {
    let style = browser::window().get_computed_style(ruler).ok()??;
    let em: f32 = style.get_property_value("font-size").ok()?.strip_suffix("px")?.parse().ok()?;
    let length = |pixels: i32| (pixels as f32 * 16.0 / em).floor();
    (ruler.client_width() > 0).then(|| (length(ruler.client_width()), length(ruler.client_height()).max(1.0)))
}
