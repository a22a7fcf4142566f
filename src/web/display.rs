//! The settings of a link that decide what the main figures show.

use std::collections::BTreeSet;

use crate::figure::{Row, Settings};
use crate::language::Language;
use crate::web::page::Page;
use crate::web::session::{REVEALED, TOKEN};

pub const EXERCISE: &str = "exercise";
pub const REDWOODS: &str = "redwoods";
const HIDDEN: &str = "hide";
const SEPARATOR: &str = "_";

/// Each row with its name in links.
pub const ROWS: [(Row, &str); 6] = [
    (Row::Arcs, "arcs"),
    (Row::PartOfSpeech, "pos"),
    (Row::Supertag, "hpsg"),
    (Row::Category, "ccg"),
    (Row::Cluster, "cluster"),
    (Row::Depth, "depth"),
];

pub fn row_title(row: Row, ui: Language) -> &'static str {
    match row {
        Row::Arcs => ui.say("Dependency arcs", "依存関係"),
        Row::PartOfSpeech => ui.say("Parts of speech", "品詞"),
        Row::Supertag => ui.say("HPSG supertags", "HPSG スーパータグ"),
        Row::Category => ui.say("CCG categories", "CCG 範疇"),
        Row::Cluster => ui.say("Brown clusters", "Brown クラスタ"),
        Row::Depth => ui.say("Left-corner depth", "左隅スタックの深さ"),
    }
}

fn list<'a>(page: &'a Page, key: &str) -> impl Iterator<Item = &'a str> {
    page.setting(key).unwrap_or_default().split(SEPARATOR).filter(|item| !item.is_empty())
}

fn toggle_in(page: &Page, key: &str, item: &str) {
    let mut items: BTreeSet<_> = list(page, key).collect();
    if !items.remove(item) {
        items.insert(item);
    }
    page.set(key, (!items.is_empty()).then(|| Vec::from_iter(items).join(SEPARATOR)));
}

pub fn is_hidden(page: &Page, row_name: &str) -> bool {
    list(page, HIDDEN).any(|name| name == row_name)
}

pub fn toggle_row(page: &Page, row_name: &str) {
    toggle_in(page, HIDDEN, row_name);
}

pub fn toggle_exercise(page: &Page) {
    page.toggle(EXERCISE);
    page.set(REVEALED, None);
    page.set(TOKEN, None);
}

/// Shows a word's category in an exercise, or hides it again.
pub fn reveal(page: &Page, token: usize) {
    toggle_in(page, REVEALED, &(token + 1).to_string());
}

pub fn reveal_all(page: &Page, words: usize) {
    page.set(
        REVEALED,
        Some((1..=words).map(|number| number.to_string()).collect::<Vec<_>>().join(SEPARATOR)),
    );
}

/// The chosen word of the sentence in focus.
pub fn chosen_token(page: &Page) -> Option<usize> {
    page.setting(TOKEN)?.parse::<usize>().ok()?.checked_sub(1)
}

pub fn choose_token(page: &Page, token: Option<usize>) {
    page.set(TOKEN, token.map(|token| (token + 1).to_string()));
}

/// For the sentence at `index`, of so many words.
pub fn settings(page: &Page, index: usize, words: usize) -> Settings {
    let hidden = ROWS.into_iter().filter(|(_, name)| is_hidden(page, name)).map(|(row, _)| row);
    let mut settings = Settings { interface: page.ui, hidden_rows: hidden.collect(), ..Settings::default() };
    settings.pins =
        page.session.sentences.get(index).map(|sentence| sentence.pins.clone()).unwrap_or_default();
    if page.is_on(EXERCISE) {
        let revealed = list(page, REVEALED).filter(|_| index == page.session.focus);
        let revealed: BTreeSet<usize> = revealed.filter_map(|number| number.parse().ok()).collect();
        settings.hidden_categories = (0..words).filter(|token| !revealed.contains(&(token + 1))).collect();
        // A template would give the category away.
        settings.hidden_rows.push(Row::Supertag);
    }
    settings
}
