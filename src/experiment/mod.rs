//! The papers' tables, from our data.

pub mod dictionary;
pub mod induction;
mod markdown;
pub mod supertagging;
