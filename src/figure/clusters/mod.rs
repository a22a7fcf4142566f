//! The tree of Brown clusters, and how such a tree grows.

mod merges;
mod tree;

pub use merges::{members, merges};
pub use tree::{Subtree, shared_prefix};
