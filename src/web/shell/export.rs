//! The menu that opens a file, or saves the whole text in the format of another tool.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::import;
use crate::formats::export::{Exporter, Format};
use crate::web::browser::{self, Task};
use crate::web::page::{Page, PageProps};
use crate::web::settings::shared::{MEANING, NOTATION};
use crate::web::views::grammar;
use crate::web::widgets::{Menu, notify};
use crate::web::{beside, readings};
use crate::workbench;

#[component]
pub fn FileMenu(PageProps { page }: &PageProps) -> Html {
    let (picker, running, progress) = (use_node_ref(), use_mut_ref(|| None), use_state(|| None));
    let formats = [
        (Format::Conllu, "CoNLL-U", "conllu"),
        (Format::Knp, "KNP", "knp"),
        (Format::Cabocha, "CaboCha", "cabocha"),
        (Format::Auto, "AUTO (CCGbank)", "auto"),
        (Format::Jigg, "Jigg XML", "xml"),
        (Format::Brackets, page.ui.say("brackets", "括弧表記"), "txt"),
        (Format::Json, "JSON", "jsonl"),
        (Format::Tptp, "TPTP", "p"),
        (Format::Latex, "LaTeX", "tex"),
        (Format::Text, page.ui.say("Plain text", "テキスト"), "txt"),
    ];
    let item = |(format, name, extension): (Format, &'static str, &'static str)| {
        let (running, progress) = (running.clone(), progress.setter());
        let onclick = page.on(move |page, _| {
            let (page, progress) = (page.clone(), progress.clone());
            running.replace(Some(Task::spawn(async move {
                let result = export(&page, format, extension, |share| progress.set(Some(share))).await;
                progress.set(None);
                result.unwrap_or_else(notify);
            })));
        });
        html!(<button {onclick}>{page.ui.say(format!("Export as {name}"), format!("{name} で書き出す"))}</button>)
    };
    let pick = {
        let picker = picker.clone();
        move |_| _ = picker.cast::<HtmlInputElement>().inspect(|picker| picker.click())
    };
    let onchange = page.on(|page, event: Event| {
        let picker = event.target_unchecked_into::<HtmlInputElement>();
        import::open(page, picker.files());
        // Or choosing the same file again would not count as a change.
        picker.set_value("");
    });
    let cancel = {
        let (running, progress) = (running.clone(), progress.setter());
        move |_| {
            running.take();
            progress.set(None);
        }
    };
    html! {
        <>
            <Menu label={page.ui.say("File", "ファイル")}>
                <button onclick={pick}>{page.ui.say("Open text, CoNLL-U or KNP…", "テキスト・CoNLL-U・KNP を開く…")}</button>
                <button onclick={page.on(|page, _| spawn_local(edit_as_grammar(page.clone())))}>
                    {page.ui.say("Edit this as a grammar", "この解析を文法として編集")}
                </button>
                <hr />
                {for formats.map(item)}
            </Menu>
            <input type="file" hidden=true ref={picker} {onchange} />
            if let Some(percent) = *progress {
                <progress max="100" value={percent.to_string()} aria-label={page.ui.say("Exporting", "書き出し中")} />
                <button onclick={cancel}>{page.ui.say("Cancel", "中止")}</button>
            }
        </>
    }
}

/// Saves the reading on show of every sentence, reporting the percentage done.
async fn export(page: &Page, format: Format, extension: &str, report: impl Fn(usize)) -> Result<(), String> {
    let second = beside::sentence(&page.session);
    let sentences: Vec<_> = page.session.sentences.iter().chain(&second).collect();
    if sentences.is_empty() {
        return Err(page.ui.say("There is no text to export.", "書き出すテキストがありません。").into());
    }
    let mut exporter = Exporter::new(format)
        .in_notation(page.setting(NOTATION).unwrap_or_default())
        .with_meaning(page.setting(MEANING));
    let mut document = exporter.header();
    for (index, sentence) in sentences.iter().enumerate() {
        if index % 10 == 9 {
            report(100 * index / sentences.len());
        }
        let analysis = readings::on_show(sentence).await.map_err(|fault| fault.message(page.ui))?;
        let mut analysis = Rc::unwrap_or_clone(analysis);
        analysis.alternatives.clear();
        document += &exporter.sentence(index, &analysis).map_err(|error| {
            page.ui.say(
                format!("Sentence {}: {error}.", index + 1),
                format!("第 {} 文を書き出せません: {error}", index + 1),
            )
        })?;
    }
    if !exporter.unconverted().is_empty() {
        let numbers: Vec<_> = exporter.unconverted().iter().map(|index| (index + 1).to_string()).collect();
        let numbers = numbers.join(", ");
        notify(page.ui.say(
            format!("These sentences could not be converted, and are in Kojima's notation: {numbers}."),
            format!("次の文は変換できないため、小嶋らの記法で書き出しました: {numbers}"),
        ));
    }
    browser::save_text(&format!("kozue.{extension}"), &(document + &exporter.footer())).map_err(|_| {
        page.ui.say("The browser could not make that file.", "ファイルを作れませんでした。").into()
    })
}

async fn edit_as_grammar(page: Page) {
    let Some(sentence) = page.session.sentences.get(page.session.focus) else { return };
    match readings::on_show(sentence).await.map(|analysis| workbench::from_analysis(&analysis)) {
        Ok(Some(file)) => grammar::open(&page, &file),
        Ok(None) => notify(page.ui.say(
            "Only a sentence with a whole derivation and a formula makes a grammar.",
            "文法にできるのは、文全体の導出と論理式がある文だけです。",
        )),
        Err(fault) => notify(fault.message(page.ui)),
    }
}
