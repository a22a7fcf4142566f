//! The list of corrections: undo, reset, export and import.

use std::rc::Rc;

use gloo_file::File;
use wasm_bindgen_futures::spawn_local;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::store::{self, Kept, Problem};
use crate::figure::kakari::dependency;
use crate::kakari::corrections::{self, Correction, CorrectionsError};
use crate::limits;
use crate::web::files;
use crate::web::page::Page;
use crate::web::widgets::{Persistence, notify, offer_file};

const FILE: &str = "kozue-corrections.json";
const LISTED: usize = 50;

#[derive(PartialEq, Properties)]
pub struct LessonsProps {
    pub page: Page,
    pub kept: Rc<Kept>,
}

#[component]
pub fn Lessons(LessonsProps { page, kept }: &LessonsProps) -> Html {
    let (picker, failure) = (use_node_ref(), use_state(|| None));
    let setter = failure.setter();
    let onchange = page.on(move |page, event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(file) = files::first_picked(input.files()) else { return };
        // Otherwise the same file could not be chosen again.
        input.set_value("");
        let (page, setter) = (page.clone(), setter.clone());
        spawn_local(async move { setter.set(import(&page, &file).await.err()) });
    });
    let pick = {
        let picker = picker.clone();
        Callback::from(move |_| picker.cast::<HtmlElement>().iter().for_each(HtmlElement::click))
    };
    // At the end of its use a button does nothing, but keeps the keyboard's focus.
    let button = |label: &str, is_usable: bool, onclick: Callback<MouseEvent>| html!(<button aria-disabled={(!is_usable).to_string()} onclick={is_usable.then_some(onclick)}>{label}</button>);
    let entry = |correction: &Correction| html!(<li lang="ja">{dependency(&correction.dependency)}{" "}<span class="muted">{correction.sentence.concat()}</span></li>);
    let count = kept.list.len();
    html! {
        <section class="lessons">
            <div class="row">
                <span class="count">{page.ui.say(format!("Your corrections: {count}"), format!("訂正: {count} 件"))}</span>
                {button(page.ui.say("Undo", "元に戻す"), kept.can_undo, Callback::from(|_| store::undo()))}
                {button(page.ui.say("Reset", "すべて消す"), count > 0, Callback::from(|_| store::reset()))}
                {button(page.ui.say("Export", "書き出す"), count > 0, page.on(|page, _| export(page, &corrections::write(&store::load().list))))}
                {button(page.ui.say("Import", "読み込む"), true, pick)}
                <input type="file" hidden=true ref={picker} {onchange} />
            </div>
            {kept.problem.as_ref().map(|problem| warning(page, problem))}
            {failure.as_ref().map(|failure: &String| html!(<p class="note problem" role="alert">{failure}</p>))}
            if count > 0 && kept.problem.is_none() {
                <Persistence advice={page.ui.say("Export your corrections to keep them.", "訂正を残すには書き出してください。")} />
            }
            if count > 0 {
                <details>
                    <summary class="muted">{page.ui.say("The latest corrections", "最近の訂正")}</summary>
                    <ol reversed=true start={count.to_string()}>{for kept.list.iter().rev().take(LISTED).map(entry)}</ol>
                </details>
            }
        </section>
    }
}

fn export(page: &Page, text: &str) {
    offer_file(FILE, text, page.ui);
}

async fn import(page: &Page, file: &File) -> Result<(), String> {
    let name = file.name();
    let fail = |why: String| {
        page.ui.say(
            format!("Nothing was imported from {name}: {why}"),
            format!("{name} からは何も読み込んでいません。{why}"),
        )
    };
    let text = files::read_text(file, page.ui).await.map_err(|why| fail(why + page.ui.say(".", "。")))?;
    let count = corrections::read(text.as_bytes())
        .and_then(store::import)
        .map_err(|error| fail(fault(page, &error)))?;
    notify(page.ui.say(
        format!("New corrections imported: {count}."),
        format!("新しい訂正を {count} 件読み込みました。"),
    ));
    Ok(())
}

fn warning(page: &Page, problem: &Problem) -> Html {
    let contents = match problem {
        Problem::Unsaved => html!({
            page.ui.say(
            "The browser’s storage is full or blocked, so your latest corrections last only for this visit. Export them to keep them.",
            "ブラウザの保存領域がいっぱいか、使えません。最近の訂正はこのページを閉じると消えます。残すには書き出してください。",
        )
        }),
        Problem::Unreadable(error, text) => {
            let (why, text) = (fault(page, error), text.clone());
            html! {
                <>
                    <span>{page.ui.say(
                        format!("The stored corrections cannot be used: {why} They are left as they are, and new ones last only for this visit."),
                        format!("保存された訂正を使えません。{why}内容はそのまま残してあり、新しい訂正はこのページを閉じると消えます。"),
                    )}</span>
                    <button onclick={page.on(move |page, _| export(page, &text))}>{page.ui.say("Save them as a file", "ファイルに保存")}</button>
                    <button onclick={|_| store::discard_unreadable()}>{page.ui.say("Discard them", "破棄する")}</button>
                </>
            }
        }
    };
    html!(<p class="note problem" role="alert">{contents}</p>)
}

pub fn fault(page: &Page, error: &CorrectionsError) -> String {
    let japanese = match error {
        CorrectionsError::OtherFile => "Kozue の訂正ファイルではありません。".into(),
        CorrectionsError::Version(version) => {
            format!("形式の版が {version} で、この版の Kozue では読めません。")
        }
        CorrectionsError::Damaged(line) => format!("{line} 行目で壊れているか、途中で切れています。"),
        CorrectionsError::Impossible(number) => {
            format!("{number} 件目の訂正の係り先が、文の中の後ろの文節ではありません。")
        }
        CorrectionsError::TooMany => format!("訂正は {} 件までです。", limits::CORRECTIONS),
    };
    page.ui.say(format!("{error}."), japanese)
}
