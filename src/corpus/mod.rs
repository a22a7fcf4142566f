//! Readers of treebanks.

pub mod conllu;
#[cfg(feature = "cli")]
pub mod file;
pub mod knp;
#[cfg(feature = "cli")]
pub mod pmb;
#[cfg(feature = "cli")]
pub mod redwoods;
#[cfg(feature = "cli")]
mod treebank;

#[cfg(feature = "cli")]
pub use treebank::Treebank;

/// A sentence that cannot be read. The readers go on with the next one.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct Malformed {
    /// Counted from 1.
    pub line: usize,
    /// The sentence's id, or empty.
    pub id: String,
    pub cause: String,
}
