//! Building, measuring and writing dictionaries. The page needs none of it: it only learns corrections.

mod backoff;
mod build;
mod centroid;
mod example;
mod measure;
mod ways;
mod write;

pub use build::THRESHOLD;
pub use example::Example;
pub use measure::Outcome;
pub use ways::Way;
