//! Opening a file, chosen or dropped: a treebank with its own trees, or plain text.

use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, FileList, TextDecoder, TextDecoderOptions};
use yew::prelude::*;

use crate::analyzer::Analysis;
use crate::corpus::Treebank;
use crate::text::encoding::{Encoding, Unreadable};
use crate::web::browser::{self, use_event};
use crate::web::interface::Interface;
use crate::web::page::Page;
use crate::web::session::Action;
use crate::web::widgets::notify;
use crate::{export, limits};

#[hook]
pub fn use_drop(page: &Page) {
    let files = |event: &Event| {
        let transfer = event.dyn_ref::<DragEvent>()?.data_transfer()?;
        // A view with a drop zone of its own has claimed the event.
        let is_ours = !event.default_prevented() && transfer.types().includes(&"Files".into(), 0);
        is_ours.then(|| {
            event.prevent_default();
            transfer.files()
        })?
    };
    use_event("dragover", Callback::from(move |event| drop(files(&event))));
    use_event("drop", page.on(move |page, event| open(page, files(&event))));
}

pub fn open(page: &Page, files: Option<FileList>) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    let page = page.clone();
    spawn_local(async move {
        let name = file.name();
        match read(&file, page.ui).await.and_then(|text| contents(&name, &text, page.ui)) {
            Ok(Contents { text, trees, remark }) => {
                page.session.dispatch(Action::Show(text, trees));
                notify(
                    page.say(format!("Opened {name}. {remark}"), format!("{name} を開きました。{remark}")),
                );
            }
            Err(why) => {
                notify(page.say(format!("Cannot open {name}: {why}."), format!("{name} を開けません: {why}")))
            }
        }
    });
}

async fn read(file: &File, ui: Interface) -> Result<String, String> {
    if file.size() > limits::PAGE_FILE_BYTES as f64 {
        let limit = limits::PAGE_FILE_BYTES >> 20;
        return Err(ui.say(format!("it is larger than {limit} MB"), format!("{limit} MB を超えています")));
    }
    let buffer = browser::resolved(file.array_buffer().unchecked_into()).await;
    let bytes = Uint8Array::new(&buffer.map_err(|_| ui.say("it cannot be read", "読み取れません"))?).to_vec();
    decode(&bytes, ui)
}

fn decode(bytes: &[u8], ui: Interface) -> Result<String, String> {
    let advice = ui.say("save it as UTF-8", "UTF-8 で保存し直してください");
    let label = Encoding::sniff(bytes).map(Encoding::label).map_err(|why| match why {
        Unreadable::Binary => ui.say(why.to_string(), "テキストではなくバイナリファイルです".into()),
        _ => ui.say(format!("{why}; {advice}"), format!("文字コードを判定できません。{advice}")),
    })?;
    let options = TextDecoderOptions::new();
    options.set_fatal(true);
    let text = TextDecoder::new_with_label_and_options(label, &options)
        .and_then(|decoder| decoder.decode_with_u8_array(bytes));
    text.map_err(|_| {
        ui.say(
            format!("it is not valid {label}; {advice}"),
            format!("{label} として正しくありません。{advice}"),
        )
    })
}

struct Contents {
    text: String,
    trees: Vec<Analysis>,
    remark: String,
}

fn contents(name: &str, text: &str, ui: Interface) -> Result<Contents, String> {
    let is_named_treebank = [".conllu", ".conll", ".knp"].iter().any(|ending| name.ends_with(ending));
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    match Treebank::parse(&text) {
        _ if text.trim().is_empty() => Err(ui.say("it is empty", "ファイルが空です").into()),
        Ok(treebank) if !treebank.sentences.is_empty() => trees(treebank, ui),
        // Prose may have a line that looks like a treebank's, but it has no such name.
        Ok(Treebank { malformed, .. }) if is_named_treebank && !malformed.is_empty() => {
            Err(malformed[0].to_string())
        }
        Err(malformed) if is_named_treebank => Err(malformed.to_string()),
        _ => Ok(Contents { text, trees: Vec::new(), remark: String::new() }),
    }
}

fn trees(treebank: Treebank, ui: Interface) -> Result<Contents, String> {
    let mut skipped: Vec<_> = treebank.malformed.iter().map(ToString::to_string).collect();
    let (mut trees, mut characters) = (Vec::new(), 0);
    for (sentence, number) in treebank.sentences.into_iter().zip(1..) {
        match export::import(sentence) {
            Ok(tree) => {
                characters += tree.text.chars().count() + 2;
                trees.push(tree);
            }
            Err(error) => skipped.push(format!("sentence {number}: {error}")),
        }
        if characters > limits::PAGE_CHARACTERS {
            break;
        }
    }
    let (count, bad) = (trees.len(), skipped.len());
    let mut remark = ui.say(format!("Trees read: {count}."), format!("{count} 本の木を読みました。"));
    if let Some(why) = skipped.first() {
        if trees.is_empty() {
            return Err(why.clone());
        }
        remark += &ui.say(
            format!(" Skipped: {bad}, first at {why}."),
            format!("{bad} 文を飛ばしました（最初は {why}）。"),
        );
    }
    let text = trees.iter().map(|tree| tree.text.as_str()).collect::<Vec<_>>().join("\n\n");
    Ok(Contents { text, trees, remark })
}
