//! Making the shipped models.

pub mod generate;
pub mod segmenter;
