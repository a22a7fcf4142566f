//! Scorers and their files.

pub mod clusters;
pub mod container;
pub mod features;
pub mod labels;
pub mod lbfgs;
pub mod maxent;
pub mod network;
pub mod scorer;
pub mod scorer_file;
pub mod segmenter;
mod signed_bytes;

pub use container::ModelError;
