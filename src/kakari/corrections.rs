//! A reader's corrections. They name words and not clusters, so they can be replayed on any dictionary.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::phrase::Dependency;
use crate::limits;

const FORMAT: &str = "kozue-corrections";
const VERSION: u64 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Correction {
    /// The text of each bunsetsu.
    pub sentence: Vec<String>,
    /// Bunsetsu, from 0.
    pub dependent: usize,
    pub head: usize,
    pub dependency: Dependency,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum CorrectionsError {
    #[error("not a file of Kozue's corrections")]
    OtherFile,
    #[error("the corrections have format version {0}, which this release cannot read")]
    Version(u64),
    #[error("the corrections are damaged or cut short at line {0}")]
    Damaged(usize),
    #[error("correction {0} has no head to the right within its sentence")]
    Impossible(usize),
    #[error("there are more than {} corrections, which is the limit", limits::CORRECTIONS)]
    TooMany,
}

#[derive(Deserialize)]
struct Header {
    format: Option<String>,
    version: Option<u64>,
}

#[derive(Deserialize)]
struct Body {
    corrections: Vec<Correction>,
}

/// JSON, with one correction a line.
#[cfg(feature = "web")]
pub fn write(corrections: &[Correction]) -> String {
    let line = |correction| serde_json::to_string(correction).expect("plain data always serialises");
    let lines: Vec<_> = corrections.iter().map(line).collect();
    format!("{{\"format\":\"{FORMAT}\",\"version\":{VERSION},\"corrections\":[\n{}\n]}}\n", lines.join(",\n"))
}

/// All of a file or none of it.
pub fn read(bytes: &[u8]) -> Result<Vec<Correction>, CorrectionsError> {
    let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
    let is_ours = bytes.windows(FORMAT.len()).any(|window| window == FORMAT.as_bytes());
    let damaged = |error: serde_json::Error| {
        if is_ours { CorrectionsError::Damaged(error.line()) } else { CorrectionsError::OtherFile }
    };
    let header: Header = serde_json::from_slice(bytes).map_err(damaged)?;
    match (header.format.as_deref(), header.version) {
        (Some(FORMAT), Some(VERSION)) => {}
        (Some(FORMAT), Some(version)) => return Err(CorrectionsError::Version(version)),
        _ => return Err(CorrectionsError::OtherFile),
    }
    let Body { mut corrections } = serde_json::from_slice(bytes).map_err(damaged)?;
    // Some editors save が as two characters, which would match no word of the dictionary.
    for Dependency { kakari, function, uke } in corrections.iter_mut().map(|c| &mut c.dependency) {
        for text in [&mut kakari.lemma, function, &mut uke.lemma] {
            *text = text.nfc().collect();
        }
    }
    if corrections.len() > limits::CORRECTIONS {
        return Err(CorrectionsError::TooMany);
    }
    match corrections.iter().position(|c| c.head <= c.dependent || c.head >= c.sentence.len()) {
        Some(index) => Err(CorrectionsError::Impossible(index + 1)),
        None => Ok(corrections),
    }
}

/// Without those that a later correction of the same bunsetsu has replaced.
pub fn in_force(corrections: &[Correction]) -> Vec<&Correction> {
    let mut seen = rustc_hash::FxHashSet::default();
    let mut kept: Vec<_> =
        corrections.iter().rev().filter(|c| seen.insert((&c.sentence, c.dependent))).collect();
    kept.reverse();
    kept
}
