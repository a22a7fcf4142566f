//! Fields that the reader types in.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::notify;
use crate::ccg::Category;
use crate::language::Language;

/// The key code of a key that an IME has taken. Safari tells the Enter that ends a conversion in no other way.
const IME_KEY: u32 = 229;

/// A field for a category, which is handed on at Enter.
pub fn typed_category(label: &'static str, ui: Language, oncategory: Callback<Category>) -> Html {
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() != "Enter" || event.is_composing() || event.key_code() == IME_KEY {
            return;
        }
        let field = event.target_unchecked_into::<HtmlInputElement>();
        match crate::text::normalize(&field.value()).replace(' ', "").replace(['¥', '￥'], "\\").parse() {
            Ok(category) => {
                field.select();
                oncategory.emit(category);
            }
            Err(_) => notify(ui.say(
                r"That is no category. Write it like (S\NP)/NP.",
                r"範疇として読めません。(S\NP)/NP のように書いてください。",
            )),
        }
    };
    html!(<input type="text" aria-label={label} placeholder={label} spellcheck="false" autocapitalize="off" {onkeydown} />)
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: &'static str,
    pub text: String,
    /// At each change, but not while an IME is composing.
    pub ontext: Callback<String>,
    /// More than 1 makes it a box.
    #[prop_or(1)]
    pub rows: usize,
}

/// A field that follows a text kept elsewhere.
#[component]
pub fn Field(FieldProps { label, text, ontext, rows }: &FieldProps) -> Html {
    let (node, latest) = (use_node_ref(), use_mut_ref(Callback::noop));
    latest.replace(ontext.clone());
    // It is written only when the text disagrees with it, so that a redraw spares the caret and an IME.
    use_effect_with((node.clone(), text.clone()), |(node, text)| {
        if let Some(field) = node.cast::<HtmlElement>().filter(|field| value(field) != *text) {
            js_sys::Reflect::set(&field, &"value".into(), &text.into()).ok();
        }
    });
    use_effect_with(node.clone(), move |node| {
        let listen = |name| {
            let (field, latest) = (node.cast::<HtmlElement>()?, latest.clone());
            Some(EventListener::new(&field.clone(), name, move |event| {
                if !event.dyn_ref().is_some_and(InputEvent::is_composing) {
                    let ontext = latest.borrow().clone();
                    ontext.emit(value(&field));
                }
            }))
        };
        let listeners = ["input", "compositionend"].map(listen);
        || drop(listeners)
    });
    match rows {
        1 => html!(<input type="text" ref={node} aria-label={*label} spellcheck="false" />),
        _ => {
            html!(<textarea ref={node} aria-label={*label} rows={rows.to_string()} wrap="off" spellcheck="false" autocapitalize="off" />)
        }
    }
}

fn value(field: &HtmlElement) -> String {
    js_sys::Reflect::get(field, &"value".into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}
