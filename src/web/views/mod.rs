//! What the page shows beside its main figures.

pub mod about;
mod choice;
pub mod clusters;
pub mod glossary;
pub mod hpsg;
pub mod kakari;
pub mod left_corner;
pub mod lessons;
pub mod lexicon;
