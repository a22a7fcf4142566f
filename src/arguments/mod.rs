//! Who did what to whom, read off a derivation. Japanese has [a module](japanese) of its own.
//!
//! In English, each argument of each category gets an index ([`entry`]), and one [`walk`] up the derivation joins the
//! indices, as in Clark, Hockenmaier and Steedman (2002). The rest is read from the result.

mod crossing;
mod entry;
mod flow;
mod gaps;
pub mod japanese;
mod roles;
mod structure;
mod subjects;
mod walk;

pub use crossing::linguists_tree;
pub use entry::{Valent, fronted_phrase};
pub use gaps::gaps;
pub use roles::arguments;
pub use structure::Structure;
