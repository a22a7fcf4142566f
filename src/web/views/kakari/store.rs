//! The reader's corrections, in local storage.
//!
//! Every change starts from what is stored at that moment, so that no tab overwrites another's work. What
//! cannot be stored lasts for the visit, and stored text that cannot be read is never written over.

use std::cell::RefCell;

use crate::kakari::corrections::{self, Correction, CorrectionsError};
use crate::limits;
use crate::web::browser;

const KEY: &str = "kozue-corrections";
/// Broadcast when this tab has changed the list. Other tabs get `storage`.
pub const CHANGED: &str = "kozue-corrected";

thread_local! {
    /// These come after the stored ones.
    static UNSAVED: RefCell<Vec<Correction>> = RefCell::default();
    /// What a reset took away, until the next change.
    static CLEARED: RefCell<Vec<Correction>> = RefCell::default();
}

#[derive(Clone, PartialEq)]
pub enum Problem {
    /// Storage is full or blocked.
    Unsaved,
    /// With the stored text.
    Unreadable(CorrectionsError, String),
}

#[derive(Clone, PartialEq)]
pub struct Kept {
    pub list: Vec<Correction>,
    pub can_undo: bool,
    pub problem: Option<Problem>,
}

fn stored() -> Result<Vec<Correction>, Problem> {
    let Some(text) = browser::recall(KEY) else { return Ok(Vec::new()) };
    corrections::read(text.as_bytes()).map_err(|error| Problem::Unreadable(error, text))
}

pub fn load() -> Kept {
    let (stored, unsaved) = (stored(), UNSAVED.with_borrow(Vec::clone));
    let problem = stored.as_ref().err().cloned().or((!unsaved.is_empty()).then_some(Problem::Unsaved));
    let list = [stored.unwrap_or_default(), unsaved].concat();
    Kept { can_undo: !list.is_empty() || CLEARED.with_borrow(|cleared| !cleared.is_empty()), list, problem }
}

fn save(list: &[Correction]) {
    let stored = stored();
    let write = || match list {
        [] => browser::forget(KEY),
        _ => browser::remember(KEY, &corrections::write(list)),
    };
    let is_saved = stored.is_ok() && write();
    let stored = stored.unwrap_or_default();
    UNSAVED.set(match list.strip_prefix(&stored[..]) {
        _ if is_saved => Vec::new(),
        Some(rest) => rest.to_vec(),
        None => list.iter().filter(|correction| !stored.contains(correction)).cloned().collect(),
    });
    browser::broadcast(CHANGED);
}

fn append(mut list: Vec<Correction>, more: Vec<Correction>) -> Result<(), CorrectionsError> {
    list.extend(more);
    if list.len() > limits::CORRECTIONS {
        return Err(CorrectionsError::TooMany);
    }
    CLEARED.take();
    save(&list);
    Ok(())
}

pub fn add(correction: Correction) -> Result<(), CorrectionsError> {
    let list = load().list;
    if list.last() == Some(&correction) { Ok(()) } else { append(list, vec![correction]) }
}

/// Adds those that are not here yet, and tells how many they are.
pub fn import(mut imported: Vec<Correction>) -> Result<usize, CorrectionsError> {
    let list = load().list;
    imported.retain(|correction| !list.contains(correction));
    let count = imported.len();
    append(list, imported).map(|()| count)
}

/// Takes back the latest correction, or a reset.
pub fn undo() {
    let mut list = load().list;
    if list.pop().is_none() {
        list = CLEARED.take();
    }
    save(&list);
}

pub fn reset() {
    CLEARED.set(load().list);
    save(&[]);
}

/// Gives up the stored text that cannot be read, and stores this visit's corrections in its place.
pub fn discard_unreadable() {
    if stored().is_err() {
        browser::forget(KEY);
    }
    save(&load().list);
}
