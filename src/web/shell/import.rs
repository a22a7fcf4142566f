//! Opening a file, chosen or dropped: a treebank with its own trees, or plain text.

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::FileList;
use yew::prelude::*;

use crate::analysis::Analysis;
use crate::corpus::Treebank;
use crate::language::Language;
use crate::web::browser::use_event;
use crate::web::files;
use crate::web::page::{Page, View};
use crate::web::session::Action;
use crate::web::views::grammar;
use crate::web::widgets::notify;
use crate::{formats, limits};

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
    if page.session.view == View::Grammar {
        return grammar::open_file(page, files);
    }
    let Some(file) = files::first_picked(files) else { return };
    let page = page.clone();
    spawn_local(async move {
        let name = file.name();
        match files::read_text(&file, page.ui).await.and_then(|text| contents(&name, &text, page.ui)) {
            Ok(Contents { text, trees, remark }) => {
                page.session.dispatch(Action::Show(text, trees));
                notify(
                    page.ui.say(format!("Opened {name}. {remark}"), format!("{name} を開きました。{remark}")),
                );
            }
            Err(why) => notify(
                page.ui.say(format!("Cannot open {name}: {why}."), format!("{name} を開けません: {why}")),
            ),
        }
    });
}

/// What a change of the text box does: a pasted treebank gives way to its sentences, with their own trees.
pub fn typed(text: String, caret: usize, ui: Language) -> Action {
    match Treebank::begins(&text).then(|| contents("", &text, ui)) {
        Some(Ok(Contents { text, trees, remark })) if !trees.is_empty() => {
            notify(remark);
            Action::Show(text, trees)
        }
        _ => Action::Type(text, caret),
    }
}

struct Contents {
    text: String,
    trees: Vec<Analysis>,
    remark: String,
}

fn contents(name: &str, text: &str, ui: Language) -> Result<Contents, String> {
    let is_named_treebank =
        [".conllu", ".conll", ".knp"].iter().any(|ending| name.to_lowercase().ends_with(ending));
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

fn trees(treebank: Treebank, ui: Language) -> Result<Contents, String> {
    let mut skipped: Vec<_> = treebank.malformed.iter().map(ToString::to_string).collect();
    let (mut trees, mut characters) = (Vec::new(), 0);
    for (sentence, number) in treebank.sentences.into_iter().zip(1..) {
        match formats::import(sentence) {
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
