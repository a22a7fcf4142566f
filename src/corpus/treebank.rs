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
    /// Whether the first line that is no comment is the first word of CoNLL-U or the first bunsetsu of KNP.
    #[cfg(any(feature = "cli", feature = "web"))]
    pub fn begins(text: &str) -> bool {
        let mut lines = numbered_lines(text).map(|(_, line)| line).filter(|line| !Self::is_header(line));
        lines.next().is_some_and(|line| {
            let is_first_word =
                (line.starts_with("1\t") || line.starts_with("1-")) && line.split('\t').count() >= 8;
            is_first_word
                || line.starts_with("* ")
                    && knp::is_typical(line)
                    && line.split(' ').nth(2).is_none_or(|rest| rest.starts_with('<') || rest.is_empty())
        })
    }

    pub fn is_header(line: &str) -> bool {
        line.trim().is_empty() || line.starts_with('#')
    }

    /// Reads CoNLL-U or KNP, whichever the text holds. Text in neither format is malformed at its first line.
    pub fn parse(text: &str) -> Result<Self, Malformed> {
        let mut lines = numbered_lines(text).filter(|(_, line)| !Self::is_header(line));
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
