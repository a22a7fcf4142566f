//! The settings of a link that decide what the main figures show.

use super::page::Page;
use super::settings::shared::{ARGUMENTS, EXERCISE, HIDDEN, REVEALED, TOKEN};
use super::settings::{Key, List, Ordinal, Value};
use crate::figure::{Row, Settings};
use crate::language::Language;

/// The rows that the reader turned on, of those that an interface may leave out.
const SHOWN: Key<List<Row>> = Key::new("show");
/// The aids to reading Japanese.
const AIDS: [Row; 3] = [Row::Furigana, Row::Romaji, Row::Gloss];

pub fn row_title(row: Row, ui: Language) -> &'static str {
    match row {
        Row::Arcs => ui.say("Dependency arcs", "依存関係"),
        Row::Furigana => ui.say("Furigana (Japanese)", "ふりがな"),
        Row::Romaji => ui.say("Romaji (Japanese)", "ローマ字"),
        Row::Gloss => ui.say("Leipzig glosses (Japanese)", "グロス（ライプツィヒ式）"),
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
    let (mut hidden, shown) = (list(page, HIDDEN).values(), list(page, SHOWN).values());
    let is_default = |row: Row| page.ui == Language::English && row != Row::Furigana;
    hidden.extend(AIDS.into_iter().filter(|row| !is_default(*row) && !shown.contains(row)));
    hidden
}

pub fn toggle_row(page: &Page, row: Row) {
    let was_hidden = hidden_rows(page).contains(&row);
    page.set(HIDDEN, list(page, HIDDEN).holding(row, !was_hidden));
    // Either choice is spelt out, so that the link shows the same in both interfaces.
    if AIDS.contains(&row) {
        page.set(SHOWN, list(page, SHOWN).holding(row, was_hidden));
    }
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
