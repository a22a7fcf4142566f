//! HPSG signs: the tree of a sentence, and the attribute-value matrix of one word or phrase.

mod block;
#[cfg(feature = "web")]
mod matrix;
#[cfg(all(test, feature = "train"))]
pub mod samples;
mod signs;
#[cfg(all(test, feature = "train", feature = "web"))]
mod tests;
mod tree;

pub use signs::Signs;
