//! Opening a file, chosen or dropped: a treebank with its own trees, or plain text.

use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, FileList};
use yew::prelude::*;

use crate::analyzer::Analysis;
use crate::corpus::{self, Malformed};
use crate::tree::Sentence;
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
        match read(&file, page.ui).await.and_then(|text| contents(&text, page.ui)) {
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
    String::from_utf8(bytes).map_err(|_| ui.say("it is not text", "テキストではありません").into())
}

struct Contents {
    text: String,
    trees: Vec<Analysis>,
    remark: String,
}

fn contents(text: &str, ui: Interface) -> Result<Contents, String> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let first =
        text.lines().find(|line| !line.trim().is_empty() && !line.starts_with('#')).unwrap_or_default();
    if first.starts_with('1') && first.matches('\t').count() >= 3 {
        trees(corpus::conllu::read(&text), ui)
    } else if first.starts_with("* ") && text.lines().any(|line| line.trim_end() == "EOS") {
        trees(corpus::knp::read(&text), ui)
    } else if text.trim().is_empty() {
        Err(ui.say("it is empty", "ファイルが空です").into())
    } else {
        Ok(Contents { text, trees: Vec::new(), remark: String::new() })
    }
}

fn trees(
    sentences: impl Iterator<Item = Result<Sentence, Malformed>>,
    ui: Interface,
) -> Result<Contents, String> {
    let (mut trees, mut skipped, mut characters) = (Vec::new(), Vec::new(), 0);
    for (sentence, number) in sentences.zip(1..) {
        let import =
            |sentence| export::import(sentence).map_err(|error| format!("sentence {number}: {error}"));
        match sentence.map_err(|error| error.to_string()).and_then(import) {
            Ok(tree) => {
                characters += tree.text.chars().count() + 2;
                trees.push(tree);
            }
            Err(why) => skipped.push(why),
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
