//! Brown clusters: computing them, and looking words up in them.

#[cfg(feature = "train")]
pub mod learn;
#[cfg(feature = "web")]
pub mod merging;
pub mod names;
mod table;

#[cfg(feature = "web")]
pub use table::Entry;
pub use table::{Cluster, Table};
