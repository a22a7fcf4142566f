//! The second sentence, which every view shows beside the one in focus.

use std::rc::Rc;

use super::page::Page;
use super::session::{Sentence, Session};
use super::settings::{Key, Ordinal};
use crate::analysis::Analysis;
use crate::{limits, link};

pub const TEXT: Key<String> = Key::new("beside");
const READING: Key<Ordinal> = Key::new("beside-reading");
/// Its analysis, in a permanent link.
const SAVED: Key<String> = Key::new("b");

/// `None` also while its field is empty.
pub fn sentence(session: &Session) -> Option<Sentence> {
    let text: String = session.settings.get(TEXT)?.trim().chars().take(limits::BESIDE_CHARACTERS).collect();
    let saved = session.settings.get(SAVED).and_then(|packed| link::unpack_one(&text, &packed));
    let reading = session.settings.get(READING).map_or(0, |Ordinal(reading)| reading);
    // Another reading of the same sentence must be in the same language.
    let lang = session.focused().filter(|first| *first.text == text).and_then(|first| first.lang);
    (!text.is_empty()).then(|| Sentence { reading, saved: saved.map(Rc::new), ..Sentence::new(&text, lang) })
}

pub fn save(session: &mut Session, analysis: &Analysis) {
    session.settings.apply(SAVED.to(link::pack_one(analysis)));
}

/// `None` ends the comparison.
pub fn set_text(page: &Page, text: Option<String>) {
    page.set(TEXT, text);
    set_reading(page, 0);
}

pub fn set_reading(page: &Page, reading: usize) {
    page.set(READING, (reading > 0).then_some(Ordinal(reading)));
    page.set(SAVED, None);
}

/// With the next reading of the sentence in focus, whose text is there to edit into a minimal pair.
pub fn start(page: &Page) {
    set_text(page, Some(page.session.focused().map_or(String::new(), |first| first.text.to_string())));
    set_reading(page, page.session.focused().map_or(0, |first| usize::from(first.reading == 0)));
}
