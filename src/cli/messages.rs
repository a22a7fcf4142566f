//! What a command says on its way, on standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use crate::corpus::Treebank;
use crate::corpus::file::FileError;
use crate::train::treebank;

/// A message that nobody reads must not stop the work, so a failure to write it is ignored.
pub fn say(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// A treebank with at least one sentence. Those that are malformed are named.
pub fn treebank(path: &Path) -> Result<Treebank, FileError> {
    treebank::read(path, &warn)
}

pub fn warn(warning: &str) {
    say(format_args!("kozue: {warning}"));
}
