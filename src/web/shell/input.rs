//! The text box.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::{HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::examples::examples;
use super::import;
use crate::language::Language;
use crate::limits;
use crate::web::interface;
use crate::web::page::Page;
use crate::web::session::Action;

#[derive(PartialEq, Properties)]
pub struct InputProps {
    pub page: Page,
    pub is_hidden: bool,
}

/// The box owns its text while the reader types: writing it back would upset the caret and an IME.
#[component]
pub fn Input(InputProps { page, is_hidden }: &InputProps) -> Html {
    let node = use_node_ref();
    {
        let (node, text) = (node.clone(), page.session.text.clone());
        use_effect_with(page.session.replacement, move |&count| {
            node.cast::<HtmlTextAreaElement>().filter(|_| count > 0).inspect(|area| area.set_value(&text));
        });
    }
    let first_text = use_memo((), |()| AttrValue::from(page.session.text.clone()));
    let (session, first) = (page.session.dispatcher(), first_text.clone());
    use_effect_with(node.clone(), move |node| {
        let listeners = node.cast().map(|area| listen(&area, &first, move |action| session.dispatch(action)));
        move || drop(listeners)
    });
    let hint = page.ui.say("Type a sentence in English or Japanese", "日本語か英語の文を入力");
    let lines =
        page.session.text.chars().take(1000).map(|c| if c == '\n' { 70 } else { 1 }).sum::<usize>() / 70;
    let limit = limits::PAGE_CHARACTERS;
    html! {
        <div class="input" hidden={*is_hidden}>
            <textarea
                ref={node}
                defaultvalue={(*first_text).clone()}
                rows={(lines + 1).min(5).to_string()}
                lang={page.session.focused().map(|sentence| sentence.language().code())}
                aria-label={hint}
                placeholder={hint}
                spellcheck="false"
                autocomplete="off"
            />
            <div class="under-input">{examples(page)}{language(page)}</div>
            if page.session.is_cut() {
                <p class="note problem" role="alert">{page.ui.say(
                    format!("The text is too long: only its first {limit} characters are analysed."),
                    format!("テキストが長すぎるため、最初の {limit} 文字だけを解析します。"),
                )}</p>
            }
        </div>
    }
}

/// Reports the text after each change, but not while an IME is still composing it.
fn listen(
    area: &HtmlTextAreaElement,
    first: &str,
    dispatch: impl Fn(Action) + 'static,
) -> [EventListener; 3] {
    let report = {
        let area = area.clone();
        Callback::from(move |()| {
            let (text, caret) = (area.value(), area.selection_end().ok().flatten().unwrap_or(0));
            let caret = byte_at(&text, caret as usize);
            dispatch(import::typed(text, caret, interface::current()));
        })
    };
    // The box is on show a moment before anything listens to it. It turns every line ending into `\n`.
    if area.value() != first.replace("\r\n", "\n").replace('\r', "\n") {
        report.emit(());
    }
    let is_composing = Rc::new(Cell::new(false));
    let (on_start, on_end, report_at_end) = (is_composing.clone(), is_composing.clone(), report.clone());
    [
        EventListener::new(area, "compositionstart", move |_| on_start.set(true)),
        EventListener::new(area, "compositionend", move |_| {
            on_end.set(false);
            report_at_end.emit(());
        }),
        EventListener::new(area, "input", move |_| {
            if !is_composing.get() {
                report.emit(());
            }
        }),
    ]
}

/// The browser counts in UTF-16.
fn byte_at(text: &str, units: usize) -> usize {
    let mut passed = 0;
    let is_there = |(_, character): &(usize, char)| {
        passed += character.len_utf16();
        passed > units
    };
    text.char_indices().find(is_there).map_or(text.len(), |(byte, _)| byte)
}

fn language(page: &Page) -> Html {
    let onchange = page.on(|page, event: Event| {
        let code = event.target_unchecked_into::<HtmlSelectElement>().value();
        page.session.dispatch(Action::Language(Language::from_code(&code)));
    });
    let options = [
        (None, page.ui.say("Detect language", "言語を自動判定")),
        (Some(Language::English), page.ui.say("English", "英語")),
        (Some(Language::Japanese), page.ui.say("Japanese", "日本語")),
    ];
    let option = |(lang, name): (Option<Language>, &'static str)| html!(<option value={lang.map_or("auto", Language::code)} selected={lang == page.session.lang}>{name}</option>);
    // Once the reader has chosen, a list heeds `selected` only when it is made anew.
    html! {
        <>
            <select key={page.session.replacement} class="quiet" aria-label={page.ui.say("Language of the text", "テキストの言語")} {onchange}>
                {for options.map(option)}
            </select>
        </>
    }
}
