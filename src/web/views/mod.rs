//! What the page shows beside its main figures.

pub mod about;
pub mod choice;
pub mod clusters;
pub mod exercise;
pub mod extraction;
pub mod folds;
pub mod glossary;
pub mod grammar;
pub mod hpsg;
pub mod kakari;
pub mod left_corner;
pub mod lessons;
pub mod lexicon;
pub mod paper;
pub mod papers;
pub mod transport;
