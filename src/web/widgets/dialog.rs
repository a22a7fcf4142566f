//! A modal dialog, open for as long as it is drawn.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::web::interface::use_interface;

#[derive(PartialEq, Properties)]
pub struct DialogProps {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let (ui, node) = (use_interface(), use_node_ref());
    use_effect_with(node.clone(), |node| {
        node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal().ok());
    });
    let close = {
        let node = node.clone();
        move |_| {
            node.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close());
        }
    };
    html! {
        <dialog ref={node} aria-label={&props.title} onclose={props.onclose.reform(drop)}>
            <div class="row spread">
                <h2>{&props.title}</h2>
                <button onclick={close}>{ui.say("Close", "閉じる")}</button>
            </div>
            {props.children.clone()}
        </dialog>
    }
}
