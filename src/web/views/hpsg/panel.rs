//! One sign in full: where it comes from, its matrix, and what fills its lists.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::analysis::Analysis;
use crate::figure::Settings;
use crate::figure::hpsg::Signs;
use crate::formats::export::avm;
use crate::hpsg::{self, Notation, Phrase};
use crate::web::browser;
use crate::web::page::Page;
use crate::web::widgets::{FigureView, notify, template};

pub fn of(page: &Page, analysis: &Analysis, signs: &Signs, phrase: &Phrase, settings: &Settings) -> Html {
    let ui = page.ui;
    let (source, explanation) = match phrase.schema {
        Some(schema) => (html!({ schema.name(ui) }), Some(schema.explain(ui).to_owned())),
        None => {
            let name = &analysis.tokens[phrase.span.start].supertag;
            (template(name), hpsg::explain(name, ui))
        }
    };
    let latex = avm::structure(signs, &Notation::new(&signs.parse), phrase);
    let copy = move |_| {
        let latex = latex.clone();
        spawn_local(async move {
            notify(match browser::copy_text(&latex).await {
                Ok(()) => ui
                    .say("Copied, for the package langsci-avm.", "langsci-avm 用の LaTeX をコピーしました。"),
                Err(_) => ui.say(
                    "The browser does not allow copying here. Export the sentence as LaTeX instead.",
                    "ブラウザがコピーを許可しません。文を LaTeX で書き出してください。",
                ),
            });
        });
    };
    html! {
        <section class="panel hpsg-sign" aria-label={ui.say("The chosen sign", "選んだ語・句の素性構造")}>
            <div aria-live="polite">
                <h2 lang={analysis.lang.code()}>{signs.words(phrase)}</h2>
                <p class="source">{source}</p>
                <p class="muted">{explanation}</p>
            </div>
            <FigureView figure={Rc::new(signs.matrix(phrase, settings))}>
                <button class="quiet" onclick={copy}>{ui.say("Copy LaTeX", "LaTeX をコピー")}</button>
            </FigureView>
        </section>
    }
}
