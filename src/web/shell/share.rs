//! Links that last: to copy, to scan, or to embed.

use std::rc::Rc;

use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::address;
use crate::language::Language;
use crate::web::awaited::use_awaited;
use crate::web::fault::Fault;
use crate::web::page::{Page, PageProps};
use crate::web::session::Session;
use crate::web::settings::On;
use crate::web::settings::shared::{EMBED, EXERCISE, INTERFACE};
use crate::web::widgets::{Dialog, notify};
use crate::web::{beside, browser, readings};

/// In a longer text only the sentences on show are saved; the others are analysed when they are opened.
const SAVED_WHOLE: usize = 100;

/// The session with its analyses saved in it.
async fn permanent(mut session: Session) -> Result<Session, Fault> {
    // An exercise is shared from its start, whatever its author has answered.
    if session.settings.has(EXERCISE) {
        session.forget_answers();
        if session.sentences.len() <= SAVED_WHOLE {
            session.focus = 0;
        }
    }
    if let Some(second) = beside::sentence(&session) {
        let analysis = readings::on_show(&second).await?;
        beside::save(&mut session, &analysis);
    }
    let count = session.sentences.len();
    let range = if count <= SAVED_WHOLE { 0..count } else { session.screen() };
    for sentence in session.sentences[range].iter_mut().filter(|sentence| !sentence.is_too_long()) {
        sentence.saved = Some(readings::on_show(sentence).await?);
    }
    Ok(session)
}

fn link(session: &Session) -> String {
    browser::with_fragment(&address::fitting(session, Session::state))
}

/// The link from a frame to the whole page.
pub fn unembedded(page: &Page) -> String {
    let mut session = (*page.session).clone();
    session.settings.apply(EMBED.removed());
    link(&session)
}

fn iframe(session: &Session, ui: Language) -> String {
    let mut session = session.clone();
    session.settings.apply(EMBED.to(On));
    session.settings.apply(INTERFACE.to(ui));
    let source = link(&session).replace('&', "&amp;").replace('"', "%22");
    format!(
        r#"<iframe src="{source}" title="Kozue" width="100%" height="480" loading="lazy" allow="clipboard-write"></iframe>"#
    )
}

#[component]
pub fn Share(PageProps { page }: &PageProps) -> Html {
    let is_open = use_state(|| false);
    let asked = is_open.then(|| page.session.clone());
    let saved = use_awaited(asked, |session| async move { permanent((*session).clone()).await.map(Rc::new) });
    let set_open = |value| {
        let setter = is_open.setter();
        Callback::from(move |()| setter.set(value))
    };
    let show_instead = set_open(true);
    let copy = page.on(move |page, _| spawn_local(copy_link(page.clone(), show_instead.clone())));
    let ways = |session: &Rc<Session>| {
        html! {
            <>
                {qr_code(session, page)}
                {field(page.ui, page.ui.say("Link", "リンク"), link(session))}
                {field(page.ui, page.ui.say("Embed in a course page", "授業のページに埋め込む"), iframe(session, page.ui))}
            </>
        }
    };
    html! {
        <>
            <button class="quiet" onclick={set_open(true).reform(drop)}>{page.ui.say("Share", "共有")}</button>
            <button class="quiet" onclick={copy}>{page.ui.say("Copy link", "リンクをコピー")}</button>
            if *is_open {
                <Dialog title={page.ui.say("Share this analysis", "この解析を共有")} onclose={set_open(false)}>
                    {saved.show(ways)}
                </Dialog>
            }
        </>
    }
}

async fn copy_link(page: Page, show_instead: Callback<()>) {
    let session = (*page.session).clone();
    let (link, message) = match permanent(session.clone()).await {
        Ok(saved) if page.is_on(EXERCISE) => (
            link(&saved),
            page.ui.say(
                "Link copied. It opens this exercise from its start.",
                "リンクをコピーしました。この練習問題が最初から開きます。",
            ),
        ),
        Ok(saved) => (
            link(&saved),
            page.ui.say(
                "Link copied. It will always show this analysis.",
                "リンクをコピーしました。いつ開いてもこの解析を表示します。",
            ),
        ),
        Err(_) => (
            link(&session),
            page.ui.say(
                "Link copied, with the text alone: there is no analysis yet.",
                "解析がまだないため、テキストだけのリンクをコピーしました。",
            ),
        ),
    };
    match browser::copy_text(&link).await {
        Ok(()) => notify(message),
        Err(_) => show_instead.emit(()),
    }
}

fn field(ui: Language, label: &'static str, value: String) -> Html {
    let text = value.clone();
    let copy = move |event: MouseEvent| {
        let (text, button) = (text.clone(), browser::closest(&event, "button"));
        spawn_local(async move {
            let outcome = match browser::copy_text(&text).await {
                Ok(()) => ui.say("Copied", "コピー済み"),
                Err(_) => ui.say("Copy it by hand", "手動でコピーしてください"),
            };
            button.inspect(|button| button.set_text_content(Some(outcome)));
        });
    };
    let select = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <div class="field">
            <label>{label}<input type="text" readonly=true {value} onfocus={select} /></label>
            <button aria-live="polite" onclick={copy}>{ui.say("Copy", "コピー")}</button>
        </div>
    }
}

fn qr_code(saved: &Session, page: &Page) -> Html {
    let encode = |session: &Session| QrCode::encode_text(&link(session), QrCodeEcc::Low).ok();
    let whole = encode(saved);
    let is_partial = whole.is_none();
    let Some(code) = whole.or_else(|| encode(&page.session)) else {
        let message =
            page.ui.say("This text is too long for a QR code.", "テキストが長すぎて QR コードにできません。");
        return html!(<p class="note">{message}</p>);
    };
    let size = code.size();
    let modules = (0..size).flat_map(|y| (0..size).map(move |x| (x, y)));
    let path: String =
        modules.filter(|&(x, y)| code.get_module(x, y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    html! {
        <>
            <svg class="qr" role="img" aria-label={page.ui.say("QR code of the link", "リンクの QR コード")}
                viewBox={format!("-4 -4 {0} {0}", size + 8)} shape-rendering="crispEdges">
                <path d={path} />
            </svg>
            if is_partial {
                <p class="note">{page.ui.say("The analyses do not fit, so this code holds the text alone.", "解析が収まらないため、このコードにはテキストだけが入っています。")}</p>
            }
        </>
    }
}
