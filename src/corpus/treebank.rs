//! A whole treebank file, in either format.

use std::path::Path;

use super::file::{self, FileError};
use super::{Malformed, conllu, knp};
use crate::tree::Sentence;

#[derive(Default)]
pub struct Treebank {
    pub sentences: Vec<Sentence>,
    pub malformed: Vec<Malformed>,
}

impl Treebank {
    /// Reads CoNLL-U or KNP, whichever the file holds.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        let text = file::read(path)?;
        let results: Vec<_> = match text.lines().any(|line| line == "EOS") {
            true => knp::read(&text).collect(),
            false => conllu::read(&text).collect(),
        };
        let mut treebank = Self::default();
        for result in results {
            match result {
                Ok(sentence) => treebank.sentences.push(sentence),
                Err(malformed) => treebank.malformed.push(malformed),
            }
        }
        Ok(treebank)
    }
}
