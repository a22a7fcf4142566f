//! Search for a word, and walk the tree of clusters by prefix.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::paths::paths;
use crate::cluster::{Entry, Table};
use crate::figure::clusters::{Subtree, shared_prefix};
use crate::language::Language;
use crate::web::awaited::use_file;
use crate::web::page::{Page, PageProps, View};
use crate::web::settings::{Key, Named, Value};
use crate::web::widgets::{FigureView, Fit, grouped, switch};
use crate::{model, text};

const WORD: Key<String> = Key::new("word");
/// A second word, whose path is compared.
const OTHER: Key<String> = Key::new("other");
pub const PART: Key<Part> = Key::new("part");
const TABLE: Key<Language> = Key::new("table");
const PREFIX: Key<Prefix> = Key::new("prefix");

const SHOWN: usize = 60;
/// The tree around a word shows at least so many clusters.
const AROUND: usize = 6;

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Tree,
    Merging,
}

impl Named for Part {
    const NAMES: &[(Self, &str)] = &[(Self::Tree, "tree"), (Self::Merging, "merging")];
}

/// The bits that lead to a node of the tree.
struct Prefix(String);

/// How a link spells the empty prefix.
const ROOT: &str = "root";

impl Value for Prefix {
    fn read(text: &str) -> Option<Self> {
        Some(Self(if text == ROOT { "" } else { text }.into()))
    }

    fn write(&self) -> String {
        if self.0.is_empty() { ROOT.into() } else { self.0.clone() }
    }
}

/// Opens the explorer at a word.
pub fn explore(page: &Page, word: &str, language: Language) {
    page.open(View::Clusters, &[WORD.to_text(word), TABLE.to(language), PREFIX.removed(), PART.removed()]);
}

#[component]
pub fn Explorer(PageProps { page }: &PageProps) -> Html {
    let typed = page.setting(WORD).unwrap_or_default();
    let of_text = page.session.focused().map(|sentence| sentence.language()).filter(|_| typed.is_empty());
    let language = match text::detect(&typed).language == Language::Japanese {
        true => Language::Japanese,
        false => page.setting(TABLE).or(of_text).unwrap_or(if typed.is_empty() {
            page.ui
        } else {
            Language::English
        }),
    };
    let table = use_file(Some(format!("clusters/{}.bin", language.code())), model::clusters::unpack);
    let field = |key: Key<String>, kind: &'static str, label: &'static str| {
        let oninput = page.on(move |page, event: InputEvent| {
            let word = event.target_unchecked_into::<HtmlInputElement>().value();
            page.set(key, Some(word).filter(|word| !word.is_empty()));
            page.set(PREFIX, None);
        });
        html! {
            <input type={kind} value={page.setting(key).unwrap_or_default()} {oninput} aria-label={label} placeholder={label}
                lang={language.code()} autocapitalize="none" spellcheck="false" />
        }
    };
    let tab = |name, own: Language| {
        let edits = [WORD.removed(), OTHER.removed(), PREFIX.removed(), TABLE.to(own)];
        switch(name, own == language, page.on(move |page, _| page.open(View::Clusters, &edits)))
    };
    html! {
        <section class="explorer">
            <p class="prose">{page.ui.say(
                "The clusters are the leaves of a binary tree, and a word’s bit string is the path to its leaf. The later \
                 two paths part, the more alike the words behave.",
                "クラスタは二分木の葉で、語のビット列は根から葉までの道順です。道が分かれるのが遅いほど、二つの語のふるまいは似ています。",
            )}</p>
            <div class="row">
                {field(WORD, "search", page.ui.say("Search for a word", "語を検索"))}
                {field(OTHER, "text", page.ui.say("Compare with", "比べる語"))}
                {tab(page.ui.say("English words", "英語の語"), Language::English)}
                {tab(page.ui.say("Japanese words", "日本語の語"), Language::Japanese)}
            </div>
            {table.status()}
            if let Some(table) = &table.value { {Walk::new(page, table, language).view()} }
        </section>
    }
}

/// Where the reader stands in the tree.
struct Walk<'a> {
    page: &'a Page,
    table: &'a Table,
    language: Language,
    /// Those of the typed words that have a cluster, and those that have none.
    words: Vec<Entry<'a>>,
    unknown: Vec<String>,
    prefix: String,
    /// The node from which the tree is drawn.
    top: String,
}

impl<'a> Walk<'a> {
    fn new(page: &'a Page, table: &'a Table, language: Language) -> Self {
        let mut typed: Vec<_> = [WORD, OTHER].into_iter().filter_map(|key| page.setting(key)).collect();
        typed.retain(|word| !word.trim().is_empty());
        if typed.is_empty() {
            typed = language.say(["monday", "christmas"], ["ロンドン", "フランス"]).map(String::from).into();
        }
        let find = |word: &String| table.get(&text::normalize(word.trim()).to_lowercase());
        let words: Vec<_> = typed.iter().filter_map(find).collect();
        typed.retain(|word| find(word).is_none());
        let chosen =
            page.setting(PREFIX).map(|Prefix(bits)| bits).filter(|prefix| !table.under(prefix).is_empty());
        let prefix =
            chosen.clone().or_else(|| words.first().map(|word| word.bits.into())).unwrap_or_default();
        let mut top = match (&chosen, words.last()) {
            (None, Some(last)) => shared_prefix(&prefix, last.bits).to_owned(),
            _ => prefix.clone(),
        };
        let least = if chosen.is_some() { 2 } else { AROUND };
        while table.under(&top).len() < least && top.pop().is_some() {}
        Self { page, table, language, words, unknown: typed, prefix, top }
    }

    fn view(&self) -> Html {
        let page = self.page;
        let unknown = |typed: &String| {
            let typed = typed.trim();
            html!(<p class="note">{page.ui.say(
                format!("“{typed}” has no cluster: it is not one word, or it is too rare in the raw text."),
                format!("「{typed}」のクラスタはありません。一語ではないか、生コーパスでの出現が少なすぎます。"),
            )}</p>)
        };
        html! {
            <>
                <div role="status">{for self.unknown.iter().map(unknown)}{paths(&self.words, self.language, page.ui)}</div>
                {self.tree()}
                {self.path()}
                <div class="node">
                    <p>{self.size(&self.prefix)}</p>
                    {self.words(self.table.commonest(&self.prefix, SHOWN))}
                </div>
                <p class="muted">{page.ui.say("Other places to look:", "ほかの見どころ:")}</p>
                {self.suggestions()}
            </>
        }
    }

    fn tree(&self) -> Html {
        let subtree = Subtree::new(self.table, &self.top, self.words.clone());
        let figure = Rc::new(subtree.draw(self.language, self.page.ui));
        let chosen = subtree.nodes.iter().position(|bits| *bits == self.prefix);
        let (nodes, language) = (subtree.nodes, self.language);
        let onchoose = self.page.on(move |page, node: usize| {
            let prefix = nodes.get(node).cloned().map(Prefix);
            page.open(View::Clusters, &[PREFIX.to_optional(prefix), TABLE.to(language)]);
        });
        let hint = self.page.ui.say(
            "Choose a branch to go into it. Up leads out again.",
            "枝を選ぶと、その中に入ります。「上へ」で戻ります。",
        );
        html!(<FigureView {figure} attribute="data-cluster" {onchoose} {chosen} {hint} fit={Fit::Whole} />)
    }

    fn suggestions(&self) -> Html {
        let words = match self.language {
            Language::English => ["monday", "red", "gave", "quickly", "japan"],
            Language::Japanese => ["東京", "赤い", "食べる", "しかし", "先生"],
        };
        self.words(words.into_iter().filter_map(|word| self.table.get(word)))
    }

    /// A button for each bit on the way to the node, and on to the word's leaf if that lies below.
    fn path(&self) -> Html {
        let page = self.page;
        let path = self
            .words
            .first()
            .map(|word| word.bits)
            .filter(|bits| bits.starts_with(&self.prefix))
            .unwrap_or(&self.prefix);
        let step = |length: usize| {
            let (prefix, is_here) = (&path[..length], length == self.prefix.len());
            let bit = length.checked_sub(1).map(|last| &prefix[last..]);
            let label = bit.map(|bit| format!("{bit}, {} {prefix}", page.ui.say("prefix", "接頭辞")));
            html! {
                <button class={classes!((length > self.prefix.len()).then_some("below"))} aria-label={label}
                    aria-pressed={is_here.to_string()} onclick={self.go(prefix)}>
                    {bit.unwrap_or(page.ui.say("Root", "根"))}
                </button>
            }
        };
        let up = self.prefix.len().checked_sub(1).map(|length| self.go(&self.prefix[..length]));
        let branches = ["0", "1"].map(|bit| format!("{}{bit}", self.prefix));
        let down = |prefix: &String| html!(<button class="link" onclick={self.go(prefix)}>{page.ui.say(format!("Down to {prefix}"), format!("{prefix} へ下りる"))}</button>);
        html! {
            <nav class="row bits" aria-label={page.ui.say("Path in the tree", "木の中の位置")}>
                <button class="up" aria-disabled={up.is_none().to_string()} onclick={up}>{page.ui.say("Up", "上へ")}</button>
                {for (0..=path.len()).map(step)}
                {for branches.iter().filter(|prefix| !self.table.under(prefix).is_empty()).map(down)}
            </nav>
        }
    }

    fn size(&self, prefix: &str) -> Html {
        let clusters = self.table.under(prefix);
        let words: usize = clusters.iter().map(|cluster| cluster.words.len()).sum();
        let counted = |count, noun| format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" });
        html!(<span class="muted">{self.page.ui.say(
            format!("{} in {}", counted(words, "word"), counted(clusters.len(), "cluster")),
            format!("{} クラスタ、{} 語", grouped(clusters.len()), grouped(words)),
        )}</span>)
    }

    fn words(&self, entries: impl IntoIterator<Item = Entry<'a>>) -> Html {
        let language = self.language;
        let item = |entry: Entry| {
            let (word, is_chosen) = (entry.word.to_owned(), self.words.contains(&entry));
            let onclick = self.page.on(move |page, _| explore(page, &word, language));
            html! {
                <li><button aria-pressed={is_chosen.to_string()} {onclick}>
                    <span>{entry.word}</span>{" "}<small>{grouped(entry.count as usize)}</small>
                </button></li>
            }
        };
        html!(<ul class="members" lang={language.code()}>{for entries.into_iter().map(item)}</ul>)
    }

    fn go(&self, prefix: &str) -> Callback<MouseEvent> {
        let edits = [PREFIX.to(Prefix(prefix.into())), TABLE.to(self.language)];
        self.page.on(move |page, _| page.open(View::Clusters, &edits))
    }
}
