//! The other words of a word's Brown cluster.

use yew::prelude::*;

use super::explorer::explore;
use crate::language::Language;
use crate::web::awaited::use_file;
use crate::web::page::Page;
use crate::{model, text};

const SHOWN: usize = 16;
const FEWEST: usize = 5;

#[derive(PartialEq, Properties)]
pub struct NeighboursProps {
    pub page: Page,
    pub language: Language,
    pub form: String,
    pub bits: Option<String>,
    /// In place of the usual heading.
    #[prop_or_default]
    pub title: Option<AttrValue>,
}

#[component]
pub fn Neighbours(NeighboursProps { page, language, form, bits, title }: &NeighboursProps) -> Html {
    let path = bits.as_ref().map(|_| format!("clusters/{}.bin", language.code()));
    let table = use_file(path, model::clusters::unpack);
    let (word, language) = (text::normalize(form).to_lowercase(), *language);
    let neighbours = table.show(|table| {
        // A link may be older than the table, so the word says more than its bits.
        let bits = table.get(&word).map_or(bits.as_deref().unwrap_or_default(), |entry| entry.bits);
        let others = |prefix| {
            let others = table.commonest(prefix, SHOWN + 1).into_iter().filter(|entry| entry.word != word);
            others.take(SHOWN).map(|entry| html!(<li>{entry.word}</li>)).collect::<Vec<_>>()
        };
        // A very common word has a cluster nearly to itself.
        let mut prefixes = (1..=bits.len()).rev().filter_map(|length| bits.get(..length));
        let prefix = prefixes.find(|&prefix| others(prefix).len() >= FEWEST).unwrap_or(bits);
        html! {
            <>
                if prefix != bits {
                    <p class="muted">{page.ui.say(format!("With the clusters under {prefix}:"), format!("{prefix} 以下のクラスタも含めて:"))}</p>
                }
                <ul class="words" lang={language.code()}>{for others(prefix)}</ul>
            </>
        }
    });
    html! {
        <div class="neighbours">
            <h3>{title.as_deref().unwrap_or(page.ui.say("Brown cluster", "Brown クラスタ"))}</h3>
            if let Some(bits) = bits {
                <p><code>{bits}</code></p>
                {neighbours}
                <button class="link" onclick={page.on(move |page, _| explore(page, &word, language))}>
                    {page.ui.say("Explore the cluster", "クラスタを探索")}
                </button>
            } else {
                <p class="muted">{page.ui.say("The model knows no cluster for this word.", "モデルはこの語のクラスタを知りません。")}</p>
            }
        </div>
    }
}
