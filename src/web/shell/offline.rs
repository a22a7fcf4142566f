//! Working without a network, and moving to a new release.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use yew::prelude::*;

use crate::web::awaited::use_awaited;
use crate::web::browser::{self, use_event};
use crate::web::files;
use crate::web::interface::use_interface;
use crate::web::widgets::Persistence;

#[wasm_bindgen(raw_module = "./offline.js")]
extern "C" {
    /// Installs the service worker. Resolves to whether the code is kept.
    #[wasm_bindgen(js_name = keepCode)]
    fn keep_code() -> js_sys::Promise;
    /// Resolves when a new release is waiting.
    #[wasm_bindgen(js_name = newRelease)]
    fn new_release() -> js_sys::Promise;
    #[wasm_bindgen(js_name = reloadIntoNewRelease)]
    fn reload_into_new_release();
}

async fn is_so(promise: js_sys::Promise) -> bool {
    browser::resolved::<JsValue>(promise).await.is_ok_and(|answer| answer.is_truthy())
}

#[derive(PartialEq, Properties)]
pub struct OfflineProps {
    pub is_hidden: bool,
}

#[component]
pub fn Offline(props: &OfflineProps) -> Html {
    let (ui, presses, is_unkept) = (use_interface(), use_state(|| 0_u32), use_state_eq(|| false));
    let update = use_awaited(Some(()), |()| async { Ok(Rc::new(is_so(new_release()).await)) });
    let kept = use_awaited((*presses > 0).then_some(*presses), |_| async {
        Ok(Rc::new(files::keep_all().await? && is_so(keep_code()).await))
    });
    let setter = is_unkept.setter();
    use_event(files::NOT_KEPT, Callback::from(move |_| setter.set(true)));
    let megabytes = files::total_size().div_ceil(1_000_000);
    let outcome = match kept.value.as_deref() {
        Some(true) => ui.say("Everything is saved. The page now works with no network.", "すべて保存しました。ネットワークなしで使えます。"),
        None if !*is_unkept => "",
        _ => ui.say(
            "The browser's storage is full, blocked or unavailable here. The page works, but will need the network next time.",
            "ブラウザの保存領域が一杯か、使えません。このまま使えますが、次回もネットワークが必要です。",
        ),
    };
    html! {
        <div class="offline" hidden={props.is_hidden}>
            <p class="row">
                <span>{ui.say("Everything runs in your browser. Your text never leaves it.", "すべてブラウザの中で動き、テキストは外に送られません。")}</span>
                <button class="link" onclick={move |_| presses.set(*presses + 1)}>
                    {ui.say(format!("Save everything for offline use ({megabytes} MB)"), format!("オフライン用にすべて保存（{megabytes} MB）"))}
                </button>
                <a href="kozue-offline.html" download="kozue.html">{ui.say("Download Kozue as one file", "Kozue を一つのファイルでダウンロード")}</a>
            </p>
            {kept.status()}
            <p role="status">{outcome}</p>
            if kept.value.as_deref() == Some(&true) {
                <Persistence advice={ui.say("For a lecture, download Kozue as one file too.", "授業に備えて、一つのファイルでもダウンロードしてください。")} />
            }
            if update.value.as_deref() == Some(&true) {
                <p class="note offer">
                    <span>{ui.say("A new release of Kozue is ready.", "Kozue の新しい版があります。")}</span>
                    <button onclick={|_| reload_into_new_release()}>{ui.say("Reload", "再読み込み")}</button>
                </p>
            }
        </div>
    }
}
