//! The kakari-uke dictionary of Shirai, Hayashi, Hirata and Kubota (1985). `docs/dictionary.md` says what is ours.

mod analysis;
mod backoff;
mod centroid;
mod chart;
pub mod corrections;
mod dictionary;
mod evidence;
mod file;
mod graph;
mod learn;
mod measure;
mod partition;
mod phrase;
pub mod results;
#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;

pub use analysis::{Arc, Lookup, Reason, Sample};
pub use dictionary::{Dictionary, THRESHOLD};
pub use evidence::Level;
pub use learn::{Change, FILTER, Way};
pub use measure::{Accuracy, Outcome, Size};
pub use phrase::{Dependency, Example, PartOfSpeech, Phrase};
