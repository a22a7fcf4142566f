//! Why nothing can be learned.

use crate::limits::INDUCED_TAGS;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum InductionError {
    #[error("the file holds no sentence")]
    Empty,
    #[cfg(any(feature = "cli", feature = "web"))]
    #[error(
        "no sentence has 1 to {longest} words without punctuation; the nearest, at line {line}, has {words}"
    )]
    NoneWithin { longest: usize, line: usize, words: usize },
    #[error("there are {0} different tags, over the limit of {INDUCED_TAGS}: is the fourth column UPOS?")]
    TooManyTags(usize),
    #[error("the constraints allow no tree for any sentence")]
    NoTree,
}
