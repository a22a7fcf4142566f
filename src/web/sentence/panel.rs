//! The chosen word: its other candidates, its pins, and the other words of its cluster.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition, SvgElement};
use yew::prelude::*;

use super::choices::{Choices, candidate};
use super::corrections::Corrections;
use crate::analysis::{Analysis, Token};
use crate::hpsg;
use crate::language::Language;
use crate::web::browser;
use crate::web::display;
use crate::web::page::Page;
use crate::web::views::clusters::{self, Neighbours};
use crate::web::views::{glossary::Tags, lexicon};
use crate::web::widgets::{arrow, template};

#[derive(PartialEq, Properties)]
pub struct WordPanelProps {
    pub page: Page,
    pub analysis: Rc<Analysis>,
    pub token: usize,
    pub lexical_type: Option<String>,
}

#[component]
pub fn WordPanel(WordPanelProps { page, analysis, token, lexical_type }: &WordPanelProps) -> Html {
    let (word, language, node) = (&analysis.tokens[*token], analysis.lang, use_node_ref());
    use_effect_with(node.clone(), |node| {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        node.cast::<web_sys::Element>()
            .inspect(|head| head.scroll_into_view_with_scroll_into_view_options(&options));
    });
    let close = page.on(|page, _| {
        let word = browser::document().query_selector(".word[aria-pressed=true]").ok().flatten();
        word.map(|word| word.unchecked_into::<SvgElement>().focus());
        display::choose_token(page, None);
    });
    let tags = [
        ("upos", &word.upos),
        (if language == Language::English { "penn" } else { "juman" }, &word.xpos),
        ("conjugation-types", &word.conjugation_type),
        ("conjugation-forms", &word.conjugation_form),
        ("relations", word.syntactic_deprel.as_ref().unwrap_or(&word.deprel)),
    ];
    let tags = tags.map(|(section, tag)| (section, tag.clone())).to_vec();
    let form = word.form.clone();
    let look_up = page.on(move |page, _| lexicon::look_up(page, &form, language));
    html! {
        <section class="panel word-panel" aria-label={page.ui.say("The chosen word", "選んだ語")}>
            <div class="row spread" ref={node}>
                <div class="row">
                    <h2 lang={language.code()}>{&word.form}</h2>
                    <span class="muted">{format!("{} {}", page.ui.say("lemma", "原形"), word.lemma)}</span>
                    <button class="link" onclick={look_up}>{page.ui.say("In the lexicon", "語彙で調べる")}</button>
                </div>
                {arrow("×", page.ui.say("Close", "閉じる"), Some(close))}
            </div>
            <Tags page={page.clone()} {tags} />
            <Corrections page={page.clone()} analysis={analysis.clone()} token={*token} />
            <div class="columns">
                <Choices page={page.clone()} analysis={analysis.clone()} token={*token} />
                {supertags(page, word)}
                <Neighbours page={page.clone()} {language} form={word.form.clone()} bits={word.cluster.clone()} />
                if let Some(name) = lexical_type {
                    <div>
                        <h3>{page.ui.say("Redwoods lexical type", "Redwoods の語彙タイプ")}</h3>
                        <p><code>{name}</code></p>
                        <p class="muted">{clusters::redwoods_gloss(name, page.ui)}</p>
                    </div>
                }
            </div>
        </section>
    }
}

fn supertags(page: &Page, word: &Token) -> Option<Html> {
    if word.supertag.is_empty() {
        return None;
    }
    let mut rows: Vec<_> =
        word.supertag_candidates.iter().map(|it| (&it.value, Some(it.probability))).collect();
    if rows.iter().all(|(name, _)| **name != word.supertag) {
        rows.insert(0, (&word.supertag, None));
    }
    let row = |(name, probability): (&String, _)| {
        candidate(template(name), probability, *name == word.supertag, Html::default())
    };
    Some(html! {
        <div>
            <h3>{page.ui.say("HPSG supertag", "HPSG スーパータグ")}</h3>
            <ul class="candidates">{for rows.into_iter().map(row)}</ul>
            <p class="muted">{hpsg::explain(&word.supertag, page.ui)}</p>
        </div>
    })
}
