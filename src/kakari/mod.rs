//! The kakari-uke dictionary of Shirai, Hayashi, Hirata and Kubota (1985). `docs/dictionary.md` says what is ours.

mod analysis;
mod backoff;
mod chart;
pub mod corrections;
mod dictionary;
mod evidence;
mod file;
mod graph;
mod learn;
mod partition;
mod phrase;
pub mod results;
#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;
#[cfg(any(test, feature = "train"))]
mod training;

pub use analysis::{Arc, Lookup, Reason, Sample};
pub use dictionary::Dictionary;
pub use evidence::Level;
pub use learn::Change;
pub use phrase::{Dependency, PartOfSpeech, Phrase};
#[cfg(any(test, feature = "train"))]
pub use {
    learn::FILTER,
    training::{Example, Outcome, THRESHOLD, Way},
};
