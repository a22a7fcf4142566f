//! Making and scoring the shipped models.

pub mod checkpoint;
mod encoded;
pub mod evaluate;
mod example;
pub mod exchange;
pub mod furigana;
pub mod generate;
pub mod hyperparameters;
mod kana;
mod labels;
mod material;
pub mod maxent;
mod network;
pub mod output;
pub mod raw;
pub mod recipe;
pub mod scorer;
pub mod segmenter;
pub mod target;
mod taught;
pub mod treebank;
mod vectors;
mod vocabulary;
