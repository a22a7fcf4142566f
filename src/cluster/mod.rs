//! Brown clusters: computing them, and looking words up in them.

#[cfg(feature = "cli")]
pub mod learn;
mod table;

pub use table::{Cluster, Entry, Table};
