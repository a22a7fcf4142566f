//! What a command says on its way, on standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use crate::corpus::Treebank;
use crate::corpus::file::FileError;

/// Malformed sentences that are named one by one.
const MOST_NAMED: usize = 20;

/// A message that nobody reads must not stop the work, so a failure to write it is ignored.
pub fn say(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// A treebank with at least one sentence. Those that are malformed are named.
pub fn treebank(path: &Path) -> Result<Treebank, FileError> {
    let treebank = Treebank::read(path)?;
    if treebank.sentences.is_empty() {
        let cause =
            treebank.malformed.first().map_or("the file holds no sentence".into(), ToString::to_string);
        return Err(FileError::new(path, cause));
    }
    let warn = |cause: String| say(format_args!("kozue: {}", FileError::new(path, cause)));
    for fault in treebank.malformed.iter().take(MOST_NAMED) {
        warn(format!("{fault}; skipped {}", if fault.id.is_empty() { "the sentence" } else { &fault.id }));
    }
    if let Some(more @ 1..) = treebank.malformed.len().checked_sub(MOST_NAMED) {
        warn(format!("skipped {more} more malformed sentences"));
    }
    Ok(treebank)
}
