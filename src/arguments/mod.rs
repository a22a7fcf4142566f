//! Who did what to whom, read off an English derivation.
//!
//! Each argument of each category gets an index ([`entry`]), and one [`walk`] up the derivation joins the
//! indices, as in Clark, Hockenmaier and Steedman (2002). The rest is read from the result.

mod crossing;
mod entry;
mod flow;
mod gaps;
mod roles;
mod structure;
mod subjects;
mod walk;

pub use crossing::linguists_tree;
pub use entry::{Valent, fronted_phrase};
pub use gaps::gaps;
pub use roles::arguments;
pub use structure::Structure;
