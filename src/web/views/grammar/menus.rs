//! Starter grammars, files and the link.

use wasm_bindgen_futures::spawn_local;
use web_sys::{FileList, HtmlInputElement};
use yew::prelude::*;

use super::state;
use crate::link::State;
use crate::web::page::Page;
use crate::web::widgets::{Menu, notify, offer_file};
use crate::web::{browser, files};
use crate::workbench::GrammarFile;

#[derive(PartialEq, Properties)]
pub struct MenusProps {
    pub page: Page,
    pub file: GrammarFile,
}

pub fn open_file(page: &Page, picked: Option<FileList>) {
    let (page, Some(file)) = (page.clone(), files::first_picked(picked)) else { return };
    spawn_local(async move {
        let name = file.name();
        match files::read_text(&file, page.ui).await {
            Ok(text) => state::open(&page, &GrammarFile::read(&text)),
            Err(why) => notify(
                page.ui.say(format!("Cannot open {name}: {why}."), format!("{name} を開けません: {why}")),
            ),
        }
    });
}

/// It holds the grammar alone, and nothing that was typed in another view.
async fn copy_link(page: Page) {
    let State { view, settings, .. } = page.session.state();
    let link = browser::with_fragment(&State { view, settings, ..State::default() }.fragment());
    notify(match browser::copy_text(&link).await {
        Ok(()) => page.ui.say(
            "Link copied. It holds the lexicon, the sentences and the rules.",
            "リンクをコピーしました。辞書・文・規則が入っています。",
        ),
        Err(_) => page.ui.say(
            "The browser does not allow copying here. The address bar has the link.",
            "ブラウザがコピーを許可しません。リンクはアドレスバーにあります。",
        ),
    });
}

#[component]
pub fn Menus(MenusProps { page, file }: &MenusProps) -> Html {
    let (ui, picker, file) = (page.ui, use_node_ref(), file.clone());
    let item = |title: &str, file: GrammarFile| html!(<button onclick={page.on(move |page, _| state::open(page, &file))}>{title}</button>);
    let starters = state::STARTERS
        .map(|([english, japanese], text)| item(ui.say(english, japanese), GrammarFile::read(text)));
    let draft = state::draft().filter(|draft| draft.lexicon != file.lexicon);
    let onchange = page.on(|page, event: Event| {
        let picker = event.target_unchecked_into::<HtmlInputElement>();
        open_file(page, picker.files());
        picker.set_value("");
    });
    let pick = {
        let picker = picker.clone();
        move |_| _ = picker.cast::<HtmlInputElement>().inspect(|picker| picker.click())
    };
    html! {
        <div class="row">
            <Menu label={ui.say("Start from", "見本")}>
                {for starters}
                {draft.map(|draft| item(ui.say("The last one that you edited", "最後に編集した文法"), draft))}
            </Menu>
            <Menu label={ui.say("File", "ファイル")}>
                <button onclick={pick}>{ui.say("Open a grammar…", "文法を開く…")}</button>
                <button onclick={move |_| offer_file("grammar.ccg", &file.written(), ui)}>{ui.say("Save this grammar", "この文法を保存")}</button>
            </Menu>
            <input type="file" hidden=true ref={picker} {onchange} />
            <button class="quiet" onclick={page.on(|page, _| spawn_local(copy_link(page.clone())))}>{ui.say("Copy link", "リンクをコピー")}</button>
            <button class="quiet" onclick={page.on(|page, _| page.present())}>{ui.say("Presentation mode", "プレゼンテーション")}</button>
        </div>
    }
}
