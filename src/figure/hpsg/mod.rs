//! HPSG signs: the tree of a sentence, and the attribute-value matrix of one word or phrase.

mod block;
mod matrix;
#[cfg(test)]
pub mod samples;
mod signs;
#[cfg(test)]
mod tests;
mod tree;

pub use signs::Signs;
pub use tree::Detail;
