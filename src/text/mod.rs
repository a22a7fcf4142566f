//! Languages, sentences, words, and the normalised copy that models see.
//!
//! Every range is in bytes of the text as typed. Words are not empty, tile the text apart from its
//! white space, hold none unless a hard wrap cuts them, and split no grapheme. Everything takes linear time.

mod detect;
#[cfg(any(feature = "train", feature = "web"))]
pub mod encoding;
pub mod english;
mod judgement;
mod letters;
mod marks;
mod normalize;
mod sentences;
#[cfg(feature = "cli")]
mod stream;
#[cfg(test)]
pub mod tests;
pub mod whole;
mod wrap;

pub use detect::{detect, is_unfamiliar};
pub use judgement::judgement;
pub use letters::{Gap, Letters, Script};
pub use normalize::normalize;
pub use sentences::sentences;
#[cfg(feature = "cli")]
pub use stream::SentenceStream;
pub use wrap::unwrapped;
