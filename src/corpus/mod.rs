//! Readers of treebanks.

pub mod conllu;
#[cfg(feature = "train")]
mod decode;
#[cfg(feature = "train")]
pub mod file;
#[cfg(feature = "train")]
pub mod jumandic;
pub mod knp;
#[cfg(feature = "train")]
pub mod pmb;
#[cfg(feature = "train")]
pub mod redwoods;
#[cfg(test)]
mod tests;
mod treebank;

pub use treebank::Treebank;

use crate::limits;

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

/// The lines with their numbers, whatever their endings, and without byte order marks.
fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().flat_map(|line| line.split('\r')).map(|line| line.trim_start_matches('\u{FEFF}')))
}

/// Refuses one more word than the limit, before anything slower than linear sees the sentence.
fn check_length(words: usize) -> Result<(), String> {
    match words > limits::IMPORTED_WORDS {
        true => {
            Err(format!("the sentence has more than {} words, which is the limit", limits::IMPORTED_WORDS))
        }
        false => Ok(()),
    }
}

fn stray_head(heads: &[Option<usize>]) -> Option<(usize, &'static str)> {
    let index = heads.iter().position(|head| head.is_some_and(|head| head >= heads.len()))?;
    Some((index, "the head is outside the sentence"))
}

/// Why these heads form no tree, with the index of the item to blame.
fn tree_fault(heads: &[Option<usize>]) -> Option<(usize, &'static str)> {
    let second_root = (0..heads.len()).filter(|&index| heads[index].is_none()).nth(1);
    stray_head(heads)
        .or(second_root.map(|index| (index, "the sentence has a second root")))
        .or_else(|| (!crate::tree::is_tree(heads)).then_some((0, "the heads form a cycle, not a tree")))
}
