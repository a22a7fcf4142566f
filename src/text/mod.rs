//! Languages, sentences, words, and the normalised copy that models see.
//!
//! Ranges are of bytes in the text as typed.

mod abbreviations;
mod detect;
pub mod english;
mod normalize;
mod sentences;
pub mod wholes;

pub use detect::detect;
pub use normalize::{Letters, is_japanese, normalize};
pub use sentences::sentences;
