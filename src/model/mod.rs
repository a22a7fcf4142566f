//! Scorers and their files.

pub mod clusters;
pub mod container;
pub mod maxent;
pub mod segmenter;

pub use container::ModelError;
