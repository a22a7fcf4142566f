//! A button that drops a panel.

use wasm_bindgen::JsCast;
use web_sys::{HtmlDetailsElement, HtmlElement, Node};
use yew::prelude::*;

use crate::web::browser::{closest, use_event};

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: AttrValue,
    pub children: Html,
}

/// Closes on Escape, when the pointer or the focus goes elsewhere, and when one of its buttons is used.
#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let node = use_node_ref();
    let leave = {
        let node = node.clone();
        Callback::from(move |event: Event| {
            let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
            if let Some(menu) =
                node.cast::<HtmlDetailsElement>().filter(|menu| !menu.contains(target.as_ref()))
            {
                menu.set_open(false);
            }
        })
    };
    use_event("pointerdown", leave.clone());
    use_event("focusin", leave);
    let onkeydown = {
        let node = node.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" && close(&node).is_some() {
                event.prevent_default();
            }
        }
    };
    let onclick = {
        let node = node.clone();
        move |event: MouseEvent| {
            closest(&event, "button").and_then(|_| close(&node));
        }
    };
    html! {
        <details class="menu" ref={node} {onkeydown}>
            <summary>{&props.label}</summary>
            <div class="menu-panel" {onclick}>{props.children.clone()}</div>
        </details>
    }
}

fn close(node: &NodeRef) -> Option<()> {
    let menu = node.cast::<HtmlDetailsElement>().filter(HtmlDetailsElement::open)?;
    menu.set_open(false);
    menu.first_element_child()?.unchecked_into::<HtmlElement>().focus().ok()
}
