//! The words, tags, projective arcs and derivations of analyses, as bits.
//!
//! This is all of version 1 and the first section of version 2. The layout is frozen.

mod read;
mod write;

pub use read::read;
pub use write::write;

use crate::analysis::Note;
use crate::ccg::{Category, Derivation};
use crate::language::Language;

// A value's place in its table is its code: add only at the end.
const LANGUAGES: [Language; 2] = [Language::English, Language::Japanese];
const NOTES: [Note; 5] = [Note::Fragments, Note::TooLong, Note::Unsure, Note::OtherLanguage, Note::Lifted];
const ARC_KINDS: [char; 4] = ['D', 'P', 'I', 'A'];

/// What a step most often gives: the result or the whole of the first child, or of the last.
fn likely_results(children: &[Derivation]) -> [Option<&Category>; 4] {
    let (first, last) =
        (children.first().map(Derivation::category), children.last().map(Derivation::category));
    let [first_result, last_result] = [first, last].map(|child| Some(child?.split()?.0));
    [first_result, last_result, first, last]
}
