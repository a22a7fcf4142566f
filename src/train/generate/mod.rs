//! Hard syntax that the treebanks lack.

pub mod english;
pub mod japanese;
