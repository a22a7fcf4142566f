//! Section 3.1: from bunsetsu dependencies to a binary tree.

use super::phrase::Phrase;
use crate::extract::Failure;

/// The passes recurse, so a tree's height needs a bound.
const MOST_MORPHEMES: usize = 400;

/// A binary tree whose leaves are bunsetsu. The right child is the head.
pub enum Brackets {
    Bunsetsu(usize),
    Pair(Box<Self>, Box<Self>),
}

/// Joins each bunsetsu with its dependents, nearest first.
pub fn binarize(phrases: &[Phrase]) -> Result<Brackets, Failure> {
    let length = phrases.last().map_or(0, |last| last.span().end);
    if length > MOST_MORPHEMES {
        return Err(Failure { cause: "too long", detail: format!("{length} morphemes") });
    }
    let root = phrases.len().checked_sub(1).ok_or(Failure { cause: "no bunsetsu", detail: String::new() })?;
    Ok(subtree(root, phrases))
}

fn subtree(index: usize, phrases: &[Phrase]) -> Brackets {
    phrases[index].dependents.iter().fold(Brackets::Bunsetsu(index), |head, &dependent| {
        Brackets::Pair(Box::new(subtree(dependent, phrases)), Box::new(head))
    })
}

impl Brackets {
    /// The head bunsetsu, and the subtrees that depend on it, nearest first.
    pub fn spine(&self) -> (usize, Vec<&Self>) {
        match self {
            Self::Bunsetsu(index) => (*index, Vec::new()),
            Self::Pair(dependent, head) => {
                let (index, mut dependents) = head.spine();
                dependents.push(dependent);
                (index, dependents)
            }
        }
    }
}
