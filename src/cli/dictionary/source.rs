//! Where a dictionary and its sentences come from.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::corpus::file::{self, FileError};
use crate::experiment::dictionary::{BROWN, corpus};
use crate::kakari::{Dictionary, Example, THRESHOLD};
use crate::limits;
use crate::model::clusters;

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
    corpus(path, Example::new, &|message| drop(writeln!(io::stderr(), "{message}")))
}

pub fn parsed<T, E: ToString>(path: &Path, parse: fn(&[u8]) -> Result<T, E>) -> Result<T, FileError> {
    let (mut bytes, most) = (Vec::new(), limits::MODEL_BYTES);
    let read = file::open_bytes(path)?.take(most as u64 + 1).read_to_end(&mut bytes);
    if read.map_err(|error| FileError::new(path, error))? > most {
        return Err(FileError::new(path, format!("the file is larger than {} MB", most >> 20)));
    }
    parse(&bytes).map_err(|error| FileError::new(path, error))
}
