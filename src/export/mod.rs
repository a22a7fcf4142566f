//! An analysis in the formats of the neighbouring tools.

pub mod avm;
mod svg;
mod xml;

pub use svg::svg;
