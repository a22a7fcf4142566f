//! Where a dictionary and its sentences come from.

use std::path::{Path, PathBuf};

use crate::cli::messages::say;
use crate::corpus::file::{FileError, parsed};
use crate::experiment::dictionary::BROWN;
use crate::kakari::{Dictionary, Example, THRESHOLD};
use crate::model::clusters;
use crate::train::treebank::read_knp;

const SHIPPED: &[u8] = include_bytes!("../../../www/kakari/dictionary.kzd");

#[derive(clap::Args)]
pub struct Source {
    /// Build the dictionary from this corpus; may be repeated
    #[arg(long, value_name = "FILE")]
    train: Vec<PathBuf>,
    /// Use a dictionary that build or learn wrote [default: the shipped one]
    #[arg(long, value_name = "FILE", conflicts_with_all = ["train", "threshold", "brown"])]
    dictionary: Option<PathBuf>,
    #[command(flatten)]
    recipe: Recipe,
}

#[derive(clap::Args)]
pub struct Recipe {
    /// The greatest distance at which clusters merge
    #[arg(long, value_name = "X", default_value_t = THRESHOLD, value_parser = share, requires = "train")]
    threshold: f64,
    /// For the back-off: a table that `kozue cluster --table` wrote [default: the shipped one]
    #[arg(long, value_name = "FILE", requires = "train")]
    brown: Option<PathBuf>,
}

pub fn share(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|share| (0.0..=1.0).contains(share)).ok_or("expected a number from 0 to 1")
}

impl Source {
    pub fn dictionary(&self) -> anyhow::Result<Dictionary> {
        Ok(match &self.dictionary {
            Some(path) => parsed(path, Dictionary::from_bytes)?,
            None if self.train.is_empty() => Dictionary::from_bytes(SHIPPED)?,
            None => self.recipe.build(&self.train)?,
        })
    }
}

impl Recipe {
    pub fn build(&self, paths: &[PathBuf]) -> anyhow::Result<Dictionary> {
        let brown = match &self.brown {
            Some(path) => parsed(path, clusters::unpack)?,
            None => clusters::unpack(BROWN)?,
        };
        let mut all = Vec::new();
        for path in paths {
            all.extend(examples(path)?);
        }
        Ok(Dictionary::build(&all, self.threshold).with_backoff(&all, &brown))
    }
}

pub fn examples(path: &Path) -> Result<Vec<Example>, FileError> {
    read_knp(path, Example::new, &|message| say(message))
}
