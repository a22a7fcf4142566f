//! A figure as pixels.

use gloo_file::{Blob, ObjectUrl};
use js_sys::Promise;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use super::{document, resolved};
use crate::figure::Figure;
use crate::formats::export;

/// Sharp on a projected slide.
const SCALE: f32 = 3.0;
/// What every browser's canvas can hold.
const LONGEST_SIDE: f32 = 16_000.0;
const MOST_PIXELS: f32 = 16_000_000.0;

/// The figure on white, whatever the page's theme.
pub async fn png(figure: &Figure) -> Result<Blob, JsValue> {
    let url = ObjectUrl::from(Blob::new_with_options(export::svg(figure).as_str(), Some("image/svg+xml")));
    let image = HtmlImageElement::new()?;
    image.set_src(&url);
    resolved::<JsValue>(image.decode().unchecked_into()).await?;

    let Figure { width, height, .. } = *figure;
    let scale = SCALE.min(LONGEST_SIDE / width.max(height)).min((MOST_PIXELS / (width * height)).sqrt());
    let (width, height) = (f64::from(width.ceil() * scale), f64::from(height.ceil() * scale));
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.set_fill_style_str("white");
    context.fill_rect(0.0, 0.0, width, height);
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            reject.call1(&JsValue::NULL, &error).ok();
        }
    });
    resolved::<JsValue>(encoded).await?.dyn_into::<web_sys::Blob>().map(Blob::from)
}
