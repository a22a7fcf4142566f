//! Search for a word, and walk the tree of clusters by prefix.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::cluster::{Entry, Table};
use crate::language::Language;
use crate::web::awaited::use_file;
use crate::web::page::{Page, PageProps, View};
use crate::web::settings::{Key, Value};
use crate::web::widgets::{grouped, switch};
use crate::{model, text};

const WORD: Key<String> = Key::new("word");
const TABLE: Key<Language> = Key::new("table");
const PREFIX: Key<Prefix> = Key::new("prefix");

const SHOWN: usize = 60;
const SHOWN_OF_BRANCH: usize = 10;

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
    page.open(View::Clusters, &[WORD.to_text(word), TABLE.to(language), PREFIX.removed()]);
}

#[component]
pub fn Explorer(PageProps { page }: &PageProps) -> Html {
    let typed = page.setting(WORD).unwrap_or_default();
    let of_text = page.session.focused().map(|sentence| sentence.language()).filter(|_| typed.is_empty());
    let language = match text::detect(&typed).language == Language::Japanese {
        true => Language::Japanese,
        false => page.setting(TABLE).or(of_text).unwrap_or(Language::English),
    };
    let table = use_file(Some(format!("clusters/{}.bin", language.code())), model::clusters::unpack);
    let oninput = page.on(|page, event: InputEvent| {
        let word = event.target_unchecked_into::<HtmlInputElement>().value();
        page.set(WORD, Some(word).filter(|word| !word.is_empty()));
        page.set(PREFIX, None);
    });
    let tab =
        |name, own: Language| switch(name, own == language, page.on(move |page, _| explore(page, "", own)));
    let label = page.ui.say("Search for a word", "語を検索");
    html! {
        <section class="explorer">
            <h2>{page.ui.say("Brown clusters", "Brown クラスタ")}</h2>
            <p class="prose muted">{page.ui.say(
                "Words that occur next to the same kinds of word share a cluster. The clusters are the leaves of a binary \
                 tree, and a word’s bit string is the path to its leaf: the longer the prefix that two words share, the \
                 more alike they behave.",
                "同じような語と隣り合う語は、同じクラスタに入ります。クラスタは二分木の葉で、語のビット列は根から葉までの道順です。\
                 共通の接頭辞が長いほど、二つの語のふるまいは似ています。",
            )}</p>
            <div class="row">
                <input type="search" value={typed.clone()} {oninput} aria-label={label} placeholder={label}
                    lang={language.code()} autocapitalize="none" spellcheck="false" />
                {tab(page.ui.say("English words", "英語の語"), Language::English)}
                {tab(page.ui.say("Japanese words", "日本語の語"), Language::Japanese)}
            </div>
            {table.status()}
            if let Some(table) = &table.value {
                {Walk::new(page, table, language, &typed).view(&typed)}
            }
        </section>
    }
}

/// Where the reader stands in the tree.
struct Walk<'a> {
    page: &'a Page,
    table: &'a Table,
    language: Language,
    word: Option<Entry<'a>>,
    prefix: String,
}

impl<'a> Walk<'a> {
    fn new(page: &'a Page, table: &'a Table, language: Language, typed: &str) -> Self {
        let word = table.get(&text::normalize(typed.trim()).to_lowercase());
        let chosen = page.setting(PREFIX).map(|Prefix(bits)| bits);
        let prefix = chosen.filter(|prefix| !table.under(prefix).is_empty());
        Self {
            page,
            table,
            language,
            word,
            prefix: prefix.or_else(|| word.map(|word| word.bits.into())).unwrap_or_default(),
        }
    }

    fn view(&self, typed: &str) -> Html {
        let (page, typed) = (self.page, typed.trim());
        let found = match self.word {
            Some(Entry { word, bits, count }) => html! {
                <p class="found">
                    <strong lang={self.language.code()}>{word}</strong>{" "}<code>{bits}</code>{" "}
                    <span class="muted">{page.ui.say(format!("seen {} times", grouped(count as usize)), format!("出現 {} 回", grouped(count as usize)))}</span>
                </p>
            },
            None if typed.is_empty() => self.suggestions(),
            None => html!(<p class="note">{page.ui.say(
                format!("“{typed}” has no cluster: it is not one word, or it is too rare in the raw text."),
                format!("「{typed}」のクラスタはありません。一語ではないか、生コーパスでの出現が少なすぎます。"),
            )}</p>),
        };
        html!(<><div role="status">{found}</div>{self.path()}{self.node()}</>)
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
            .word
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
        html! {
            <nav class="row bits" aria-label={page.ui.say("Path in the tree", "木の中の位置")}>
                <button class="up" aria-disabled={up.is_none().to_string()} onclick={up}>{page.ui.say("Up", "上へ")}</button>
                {for (0..=path.len()).map(step)}
            </nav>
        }
    }

    fn node(&self) -> Html {
        let branches = ["0", "1"].map(|bit| format!("{}{bit}", self.prefix));
        let branch = |prefix: &String| {
            let label = self.page.ui.say(format!("Down to {prefix}"), format!("{prefix} へ下りる"));
            html! {
                <div class="panel branch">
                    <div class="row"><button onclick={self.go(prefix)}>{label}</button>{self.size(prefix)}</div>
                    {self.words(self.table.commonest(prefix, SHOWN_OF_BRANCH))}
                </div>
            }
        };
        html! {
            <>
                <div class="node">
                    <p>{self.size(&self.prefix)}</p>
                    {self.words(self.table.commonest(&self.prefix, SHOWN))}
                </div>
                <div class="columns">{for branches.iter().filter(|prefix| !self.table.under(prefix).is_empty()).map(branch)}</div>
            </>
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
            let (word, is_chosen) = (entry.word.to_owned(), self.word == Some(entry));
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
