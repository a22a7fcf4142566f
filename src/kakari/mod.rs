//! The kakari-uke dictionary of Shirai, Hayashi, Hirata and Kubota (1985). `docs/dictionary.md` says what is ours.

mod analysis;
mod backoff;
mod chart;
#[cfg(any(feature = "cli", feature = "web"))]
pub mod corrections;
mod dictionary;
mod evidence;
mod file;
mod graph;
mod learn;
mod partition;
mod phrase;
pub mod results;
#[cfg(all(test, feature = "train"))]
pub mod samples;
#[cfg(feature = "web")]
pub mod teaching;
#[cfg(all(test, feature = "train"))]
mod tests;
#[cfg(feature = "train")]
mod training;

#[cfg(any(feature = "cli", feature = "web"))]
pub use analysis::Arc;
pub use dictionary::Dictionary;
pub use evidence::Level;
#[cfg(any(feature = "cli", feature = "web"))]
pub use file::Domain;
pub use phrase::Phrase;
#[cfg(feature = "web")]
pub use {
    analysis::{Lookup, Reason, Sample},
    learn::Change,
    phrase::{Dependency, PartOfSpeech},
};
#[cfg(feature = "train")]
pub use {
    learn::FILTER,
    training::{Example, Outcome, THRESHOLD, Way},
};
