//! Zoom and pan within a figure's frame, by buttons, keys, mouse and fingers.
//!
//! The style sheet fits the figure and multiplies its width by `--zoom`. Panning is the frame's own scrolling.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, TouchEvent, WheelEvent};
use yew::prelude::*;

use super::arrow;
use crate::language::Language;
use crate::web::browser::intercept;

const STEP: f64 = 1.4;
const MOST: f64 = 24.0;
/// In pixels: a key's pan, and how far the mouse must go for a press to be no click.
const PAN: f64 = 80.0;
const DRAG: i32 = 5;

#[derive(Default)]
struct Gesture {
    /// 0 at the size that fits.
    log_zoom: Cell<f64>,
    /// Where the mouse last was, and how far it has gone, since its button went down.
    mouse: Cell<(i32, i32)>,
    travel: Cell<i32>,
    /// Between two fingers.
    spread: Cell<Option<f64>>,
}

#[derive(Clone)]
pub struct Zoom {
    frame: NodeRef,
    gesture: Rc<Gesture>,
}

#[hook]
pub fn use_zoom(frame: NodeRef, is_on: bool) -> Zoom {
    let zoom = Zoom { frame, gesture: use_memo((), |()| Gesture::default()) };
    let listening = zoom.clone();
    use_effect_with(is_on, move |&is_on| {
        let listeners = listening.frame.get().filter(|_| is_on).map(|frame| listening.listen(&frame));
        || drop(listeners)
    });
    zoom
}

impl Zoom {
    pub fn fit(&self) {
        if self.gesture.log_zoom.get() > 0.0 {
            self.by(1.0 / MOST, None);
        }
    }

    /// The point under `anchor`, or else the middle, stays where it is.
    fn by(&self, times: f64, anchor: Option<(f64, f64)>) -> Option<()> {
        let frame = self.frame.cast::<HtmlElement>()?;
        let (picture, outer) = (frame.first_element_child()?, frame.get_bounding_client_rect());
        let (x, y) = anchor.unwrap_or((outer.x() + outer.width() / 2.0, outer.y() + outer.height() / 2.0));
        let before = picture.get_bounding_client_rect();
        let log_zoom = (self.gesture.log_zoom.get() + libm::log(times)).clamp(0.0, libm::log(MOST));
        self.gesture.log_zoom.set(if log_zoom < 0.001 { 0.0 } else { log_zoom });
        frame.style().set_property("--zoom", &format!("{:.3}", libm::exp(log_zoom))).ok()?;
        frame.toggle_attribute_with_force("data-zoomed", log_zoom >= 0.001).ok()?;
        let after = picture.get_bounding_client_rect();
        let growth = after.width() / before.width();
        frame.scroll_by_with_x_and_y(
            after.x() + (x - before.x()) * growth - x,
            after.y() + (y - before.y()) * growth - y,
        );
        Some(())
    }

    fn pan(&self, x: f64, y: f64) -> Option<()> {
        self.frame.cast::<HtmlElement>().map(|frame| frame.scroll_by_with_x_and_y(x, y))
    }

    /// Whether the click that now comes only ends a drag.
    pub fn was_dragged(&self) -> bool {
        self.gesture.travel.take() > DRAG
    }

    /// `None` for a key that means nothing here.
    pub fn obey(&self, event: &KeyboardEvent) -> Option<()> {
        match (event.key().as_str(), event.shift_key()) {
            ("+" | "=", _) => self.by(STEP, None),
            ("-", _) => self.by(1.0 / STEP, None),
            ("0", _) => self.by(1.0 / MOST, None),
            ("ArrowLeft", true) => self.pan(-PAN, 0.0),
            ("ArrowRight", true) => self.pan(PAN, 0.0),
            ("ArrowUp", true) => self.pan(0.0, -PAN),
            ("ArrowDown", true) => self.pan(0.0, PAN),
            _ => None,
        }
    }

    pub fn buttons(&self, ui: Language) -> Html {
        let button = |sign, label, times: f64| {
            let zoom = self.clone();
            arrow(sign, label, Some(Callback::from(move |_| _ = zoom.by(times, None))))
        };
        html! {
            <div class="row zoom" role="group" aria-label={ui.say("Zoom", "拡大と縮小")}>
                {button("−", ui.say("Zoom out (−)", "縮小 (−)"), 1.0 / STEP)}
                {button("+", ui.say("Zoom in (+)", "拡大 (+)"), STEP)}
                {button(ui.say("Fit", "全体"), ui.say("Fit (0)", "全体を表示 (0)"), 1.0 / MOST)}
            </div>
        }
    }

    fn listen(&self, frame: &web_sys::Node) -> [EventListener; 5] {
        let on = |name, handle: fn(&Self, &Event) -> Option<()>| {
            let zoom = self.clone();
            intercept(frame, name, move |event| _ = handle(&zoom, event))
        };
        [
            on("wheel", Self::wheel),
            on("mousedown", Self::press),
            on("mousemove", Self::drag),
            on("touchstart", Self::pinch),
            on("touchmove", Self::pinch),
        ]
    }

    /// A pinch on a trackpad comes as this too.
    fn wheel(&self, event: &Event) -> Option<()> {
        let wheel = event.dyn_ref::<WheelEvent>().filter(|wheel| wheel.ctrl_key() || wheel.meta_key())?;
        event.prevent_default();
        let times = libm::exp(-wheel.delta_y().clamp(-30.0, 30.0) / 100.0);
        self.by(times, Some((wheel.client_x().into(), wheel.client_y().into())))
    }

    fn press(&self, event: &Event) -> Option<()> {
        let mouse = event.dyn_ref::<MouseEvent>()?;
        self.gesture.mouse.set((mouse.client_x(), mouse.client_y()));
        self.gesture.travel.set(0);
        Some(())
    }

    fn drag(&self, event: &Event) -> Option<()> {
        let mouse = event
            .dyn_ref::<MouseEvent>()
            .filter(|it| it.buttons() == 1 && self.gesture.log_zoom.get() > 0.0)?;
        let (x, y) = self.gesture.mouse.replace((mouse.client_x(), mouse.client_y()));
        let (x, y) = (x - mouse.client_x(), y - mouse.client_y());
        self.gesture.travel.set(self.gesture.travel.get() + x.abs() + y.abs());
        self.pan(x.into(), y.into())
    }

    fn pinch(&self, event: &Event) -> Option<()> {
        // Only a browser with touch has the type to check against.
        let (touches, before) = (event.unchecked_ref::<TouchEvent>().touches(), self.gesture.spread.take());
        let [one, other] =
            [touches.get(0)?, touches.get(1)?].map(|it| (f64::from(it.client_x()), f64::from(it.client_y())));
        event.prevent_default();
        let spread = ((one.0 - other.0).powi(2) + (one.1 - other.1).powi(2)).sqrt().max(1.0);
        self.gesture.spread.set(Some(spread));
        let before = before.filter(|_| event.type_() == "touchmove")?;
        self.by(spread / before, Some(((one.0 + other.0) / 2.0, (one.1 + other.1) / 2.0)))
    }
}
