//! The files of the neighbouring tools: an analysis written as one, or read from one.

pub mod export;
mod import;

pub use import::import;
