//! Languages, sentences, words, and the normalised copy that models see.
//!
//! Every range is in bytes of the text as typed. Words are not empty, hold no white space, tile the
//! text apart from its white space, and split no grapheme. Everything takes linear time.

mod detect;
pub mod encoding;
pub mod english;
mod letters;
mod normalize;
mod sentences;
#[cfg(feature = "cli")]
mod stream;
#[cfg(test)]
pub mod tests;
pub mod whole;

pub use detect::detect;
pub use letters::{Gap, Letters, Script};
pub use normalize::normalize;
pub use sentences::sentences;
#[cfg(feature = "cli")]
pub use stream::SentenceStream;
