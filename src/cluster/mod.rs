//! Brown clusters: computing them, and looking words up in them.

#[cfg(feature = "train")]
pub mod learn;
mod table;

pub use table::{Cluster, Entry, Table};
