//! The grammar on show. It lives in the link, and the last one typed also in the browser's storage.

use crate::web::browser;
use crate::web::page::{Page, View};
use crate::web::settings::{Edit, Key, Ordinal, Value};
use crate::workbench::{GrammarFile, Rules};

const LEXICON: Key<String> = Key::new("grammar");
const SENTENCES: Key<String> = Key::new("tests");
const RULES: Key<Rules> = Key::new("rules");
/// The chosen sentence, its reading, and the variant of that.
pub const SENTENCE: Key<Ordinal> = Key::new("test");
pub const READING: Key<Ordinal> = Key::new("sense");
pub const VARIANT: Key<u64> = Key::new("variant");

const DRAFT: &str = "kozue-grammar";

/// English and Japanese titles, and the file.
pub const STARTERS: [([&str; 2], &str); 4] = [
    (["Basic English", "英語の基本"], include_str!("../../../workbench/starters/english.ccg")),
    (
        ["Extraction and coordination", "抜き出しと等位接続"],
        include_str!("../../../workbench/starters/extraction.ccg"),
    ),
    (["Japanese scrambling", "日本語のかき混ぜ"], include_str!("../../../workbench/starters/japanese.ccg")),
    (
        ["Dutch crossing dependencies", "オランダ語の交差依存"],
        include_str!("../../../workbench/starters/dutch.ccg"),
    ),
];

impl Value for Rules {
    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    fn write(&self) -> String {
        self.to_string().replace(',', "_")
    }
}

impl Value for u64 {
    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

pub fn linked(page: &Page) -> Option<GrammarFile> {
    let (sentences, rules) =
        (page.setting(SENTENCES).unwrap_or_default(), page.setting(RULES).unwrap_or_default());
    Some(GrammarFile { lexicon: page.setting(LEXICON)?, sentences, rules })
}

pub fn draft() -> Option<GrammarFile> {
    browser::recall(DRAFT).map(|text| GrammarFile::read(&text))
}

fn edits(file: &GrammarFile) -> Vec<Edit> {
    let (lexicon, sentences) = (LEXICON.to(file.lexicon.clone()), SENTENCES.to_text(&file.sentences));
    vec![lexicon, sentences, RULES.to(file.rules), READING.removed(), VARIANT.removed()]
}

/// Without a new entry in the history.
pub fn show(page: &Page, file: &GrammarFile) {
    edits(file).into_iter().for_each(|edit| page.edit(edit));
}

pub fn typed(page: &Page, file: &GrammarFile) {
    browser::remember(DRAFT, &file.written());
    show(page, file);
}

/// The browser's Back button returns to the grammar before.
pub fn open(page: &Page, file: &GrammarFile) {
    page.open(View::Grammar, &[edits(file), vec![SENTENCE.removed()]].concat());
}

pub fn choose_reading(page: &Page, reading: Option<Ordinal>) {
    page.set(READING, reading);
    page.set(VARIANT, None);
}
