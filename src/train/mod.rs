//! Making and scoring the shipped models.

pub mod checkpoint;
pub mod evaluate;
mod example;
pub mod generate;
pub mod maxent;
mod network;
pub mod raw;
pub mod recipe;
pub mod scorer;
pub mod segmenter;
mod vectors;
