//! A user's treebank. Malformed sentences are skipped with a warning, unless there are no others.

use std::path::Path;

use crate::corpus::file::{self, FileError};
use crate::corpus::{Malformed, Treebank, knp};
use crate::tree::Sentence;

/// Malformed sentences that are named one by one.
const MOST_NAMED: usize = 20;

/// CoNLL-U or KNP. Malformed sentences are named.
pub fn read(path: &Path, warn: &dyn Fn(&str)) -> Result<Treebank, FileError> {
    reported(path, Treebank::read(path)?, warn)
}

/// The same, for one that has been read.
pub fn reported(path: &Path, treebank: Treebank, warn: &dyn Fn(&str)) -> Result<Treebank, FileError> {
    require_sentence(path, &treebank.sentences, &treebank.malformed, "the file holds no sentence")?;
    let warn = |cause: String| warn(&FileError::new(path, cause).to_string());
    for fault in treebank.malformed.iter().take(MOST_NAMED) {
        warn(format!("{fault}; skipped {}", if fault.id.is_empty() { "the sentence" } else { &fault.id }));
    }
    if let Some(more @ 1..) = treebank.malformed.len().checked_sub(MOST_NAMED) {
        warn(format!("skipped {more} more malformed sentences"));
    }
    Ok(treebank)
}

/// KNP alone, holding only what `keep` takes from each sentence. Malformed sentences are counted.
pub fn read_knp<T>(path: &Path, keep: fn(&Sentence) -> T, warn: &dyn Fn(&str)) -> Result<Vec<T>, FileError> {
    let (mut kept, mut malformed) = (Vec::new(), Vec::new());
    for sentence in knp::read(&file::read(path)?) {
        match sentence {
            Ok(sentence) => kept.push(keep(&sentence)),
            Err(fault) => malformed.push(fault),
        }
    }
    require_sentence(path, &kept, &malformed, "the file has no sentences")?;
    if let Some(fault) = malformed.first() {
        let (path, count) = (path.display(), malformed.len());
        warn(&format!("{path}: skipped malformed sentences: {count}, the first at {fault}"));
    }
    Ok(kept)
}

/// Where nothing could be read, the first fault says why.
fn require_sentence<T>(
    path: &Path,
    sentences: &[T],
    malformed: &[Malformed],
    if_empty: &str,
) -> Result<(), FileError> {
    match (sentences, malformed) {
        ([], []) => Err(FileError::new(path, if_empty)),
        ([], [fault, ..]) => Err(FileError::new(path, fault)),
        _ => Ok(()),
    }
}
