//! The settings of a link that decide what the main figures show.

use std::ops::Range;
use std::rc::Rc;

use super::page::Page;
use super::session::Action;
use super::settings::shared::{ARGUMENTS, EXERCISE, FOLDED, HIDDEN, PHRASE, TASK, TOKEN};
use super::settings::{Key, List, On, Ordinal, Value};
use crate::analysis::Analysis;
use crate::exercise::Task;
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

/// `None` ends the exercise.
pub fn set_exercise(page: &Page, task: Option<Task>) {
    page.set(EXERCISE, task.map(|_| On));
    page.set(TASK, task.filter(|&task| task != Task::default()));
    page.set(TOKEN, None);
    page.session.dispatch(Action::ForgetAnswers);
}

pub fn exercise(page: &Page) -> Option<Task> {
    page.is_on(EXERCISE).then(|| page.setting(TASK).unwrap_or_default())
}

/// The chosen word of the sentence in focus.
pub fn chosen_token(page: &Page) -> Option<usize> {
    page.setting(TOKEN).map(|Ordinal(token)| token)
}

pub fn choose_token(page: &Page, token: Option<usize>) {
    page.set(TOKEN, token.map(Ordinal));
    page.set(PHRASE, None);
}

pub fn choose_phrase(page: &Page, phrase: Option<usize>) {
    page.set(TOKEN, None);
    page.set(PHRASE, phrase.map(Ordinal));
}

/// The folds that the reader has chosen for the sentence in focus.
pub fn folded(page: &Page) -> Option<Vec<Range<usize>>> {
    page.setting(FOLDED).map(|spans| spans.values())
}

/// Folds a phrase, or unfolds it. `folded` are those on show, which the page may have chosen.
pub fn toggle_fold(page: &Page, folded: &[Range<usize>], span: Range<usize>) {
    page.set(FOLDED, Some(List::of(folded.iter().cloned()).toggled(span).unwrap_or_default()));
}

pub fn unfold_all(page: &Page) {
    page.set(FOLDED, Some(List::default()));
}

/// The analysis less its full stop, if that is hidden.
pub fn trimmed(analysis: &Rc<Analysis>, hides_stop: bool) -> Rc<Analysis> {
    hides_stop.then(|| analysis.without_stop()).flatten().map_or_else(|| analysis.clone(), Rc::new)
}

/// What every sentence's figure follows.
pub fn settings(page: &Page) -> Settings {
    let (hidden_rows, argument_arcs) = (hidden_rows(page), page.is_on(ARGUMENTS));
    Settings { interface: page.ui, hidden_rows, argument_arcs, ..Settings::default() }
}
