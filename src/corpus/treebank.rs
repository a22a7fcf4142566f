//! A whole treebank, in either format.

#[cfg(feature = "train")]
use super::file::{self, FileError};
use super::{Malformed, conllu, knp, numbered_lines};
use crate::tree::Sentence;

#[derive(Default)]
pub struct Treebank {
    pub sentences: Vec<Sentence>,
    pub malformed: Vec<Malformed>,
}

impl Treebank {
    /// Reads CoNLL-U or KNP, whichever the text holds. Text in neither format is malformed at its first line.
    pub fn parse(text: &str) -> Result<Self, Malformed> {
        let mut lines =
            numbered_lines(text).filter(|(_, line)| !line.trim().is_empty() && !line.starts_with('#'));
        let Some(first) = lines.next() else { return Ok(Self::default()) };
        let is_knp = [first].into_iter().chain(lines).find_map(|(_, line)| {
            (knp::is_typical(line) || conllu::is_typical(line)).then(|| knp::is_typical(line))
        });
        let results: Vec<_> = match is_knp {
            Some(true) => knp::read(text).collect(),
            Some(false) => conllu::read(text).collect(),
            None => {
                let cause = "this is neither CoNLL-U (10 tab-separated columns) nor KNP".into();
                return Err(Malformed { line: first.0, id: String::new(), cause });
            }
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

    #[cfg(feature = "train")]
    pub fn read(path: &std::path::Path) -> Result<Self, FileError> {
        Self::parse(&file::read(path)?).map_err(|error| FileError::new(path, error))
    }
}
