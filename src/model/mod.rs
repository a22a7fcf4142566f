//! Scorers and their files.

#[cfg(any(feature = "train", feature = "web"))]
pub mod clusters;
pub mod container;
#[cfg(any(test, feature = "train"))]
mod deflate;
pub mod features;
pub mod labels;
#[cfg(any(feature = "train", feature = "web"))]
pub mod lbfgs;
#[cfg(any(feature = "train", feature = "web"))]
pub mod maxent;
pub mod network;
pub mod relations;
pub mod scorer;
pub mod scorer_file;
pub mod segmenter;
mod signed_bytes;

pub use container::ModelError;
