//! The settings of a link that decide what the main figures show.

use super::page::Page;
use super::settings::shared::{ARGUMENTS, EXERCISE, HIDDEN, REVEALED, TOKEN};
use super::settings::{Key, List, Ordinal, Value};
use crate::figure::{Row, Settings};
use crate::language::Language;

pub fn row_title(row: Row, ui: Language) -> &'static str {
    match row {
        Row::Arcs => ui.say("Dependency arcs", "依存関係"),
        Row::PartOfSpeech => ui.say("Parts of speech", "品詞"),
        Row::Supertag => ui.say("HPSG supertags", "HPSG スーパータグ"),
        Row::Category => ui.say("CCG categories", "CCG 範疇"),
        Row::Cluster => ui.say("Brown clusters", "Brown クラスタ"),
        Row::Gaps => ui.say("Gaps", "空所"),
        Row::Depth => ui.say("Left-corner depth", "左隅スタックの深さ"),
    }
}

fn list<T: Value>(page: &Page, key: Key<List<T>>) -> List<T> {
    page.setting(key).unwrap_or_default()
}

pub fn hidden_rows(page: &Page) -> Vec<Row> {
    list(page, HIDDEN).values()
}

pub fn toggle_row(page: &Page, row: Row) {
    page.set(HIDDEN, list(page, HIDDEN).toggled(row));
}

pub fn toggle_exercise(page: &Page) {
    page.toggle(EXERCISE);
    page.set(REVEALED, None);
    page.set(TOKEN, None);
}

/// Shows a word's category in an exercise, or hides it again.
pub fn reveal(page: &Page, token: usize) {
    page.set(REVEALED, list(page, REVEALED).toggled(Ordinal(token)));
}

/// Shows the categories of these words and no others.
pub fn reveal_only(page: &Page, tokens: impl IntoIterator<Item = usize>) {
    page.set(REVEALED, Some(List::of(tokens.into_iter().map(Ordinal))));
}

/// The chosen word of the sentence in focus.
pub fn chosen_token(page: &Page) -> Option<usize> {
    page.setting(TOKEN).map(|Ordinal(token)| token)
}

pub fn choose_token(page: &Page, token: Option<usize>) {
    page.set(TOKEN, token.map(Ordinal));
}

/// For the sentence at `index`, of so many words.
pub fn settings(page: &Page, index: usize, words: usize) -> Settings {
    let mut settings = Settings { interface: page.ui, hidden_rows: hidden_rows(page), ..Settings::default() };
    settings.argument_arcs = page.is_on(ARGUMENTS);
    settings.pins =
        page.session.sentences.get(index).map(|sentence| sentence.pins.clone()).unwrap_or_default();
    if page.is_on(EXERCISE) {
        let revealed = if index == page.session.focus { list(page, REVEALED).values() } else { Vec::new() };
        settings.hidden_categories = (0..words).collect();
        for Ordinal(token) in revealed {
            settings.hidden_categories.remove(&token);
        }
        // A template would give the category away.
        settings.hidden_rows.push(Row::Supertag);
    }
    settings
}
