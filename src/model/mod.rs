//! Scorers and their files.

pub mod container;
pub mod maxent;
pub mod segmenter;

pub use container::ModelError;
