//! The papers' tables, from our data.

pub mod dictionary;
pub mod induction;
pub mod supertagging;
