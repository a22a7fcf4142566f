//! The lexicon read off the leaves of converted trees (Kojima et al., section 3.7).

#[cfg(feature = "train")]
mod counts;

#[cfg(feature = "train")]
pub use counts::Counts;

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::model::ModelError;
use crate::model::container::Format;
use crate::text;

const FORMAT: Format = Format { magic: b"KOZUElex", version: 1 };

/// The two kinds of label that a word has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Category,
    Template,
}

/// Words with their CCG categories and HPSG templates, and how often each was seen.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lexicon {
    /// Sorted.
    words: Vec<String>,
    /// One for each [`Kind`].
    tables: [Table; 2],
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
struct Table {
    /// With their counts, commonest first.
    labels: Vec<(String, u32)>,
    /// For each word, its labels' indices and counts, commonest first.
    entries: Vec<Vec<(u32, u32)>>,
}

/// Width and case make no new word.
fn key(word: &str) -> String {
    text::normalize(word).to_lowercase()
}

fn commonest_first<T>(items: impl IntoIterator<Item = (T, u32)>) -> Vec<(T, u32)> {
    let mut items: Vec<_> = items.into_iter().collect();
    items.sort_by_key(|&(_, count)| Reverse(count));
    items
}

impl Lexicon {
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ModelError> {
        let lexicon: Self = FORMAT.unpack(bytes)?;
        let is_sound = |table: &Table| {
            table.entries.len() == lexicon.words.len()
                && table.entries.iter().flatten().all(|&(label, _)| (label as usize) < table.labels.len())
        };
        if lexicon.words.is_sorted() && lexicon.tables.iter().all(is_sound) {
            Ok(lexicon)
        } else {
            Err(ModelError::Damaged)
        }
    }

    /// All words, normalised, in lower case and sorted.
    pub fn words(&self) -> &[String] {
        &self.words
    }

    /// All labels of a kind with their counts, commonest first.
    pub fn labels(&self, kind: Kind) -> &[(String, u32)] {
        &self.tables[kind as usize].labels
    }

    /// The labels of a word as typed, commonest first.
    pub fn labels_of(&self, kind: Kind, word: &str) -> Vec<(&str, u32)> {
        self.words.binary_search(&key(word)).map_or(Vec::new(), |index| self.entry(kind, index).collect())
    }

    /// The words that have a label, commonest first.
    pub fn words_with(&self, kind: Kind, label: &str) -> Vec<(&str, u32)> {
        commonest_first(
            self.entries(kind).filter(|entry| entry.1 == label).map(|(word, _, count)| (word, count)),
        )
    }

    /// Every word with each of its labels and their count.
    pub fn entries(&self, kind: Kind) -> impl Iterator<Item = (&str, &str, u32)> {
        self.words.iter().enumerate().flat_map(move |(index, word)| {
            self.entry(kind, index).map(move |(label, count)| (word.as_str(), label, count))
        })
    }

    fn entry(&self, kind: Kind, word: usize) -> impl Iterator<Item = (&str, u32)> {
        let table = &self.tables[kind as usize];
        table.entries[word].iter().map(|&(label, count)| (table.labels[label as usize].0.as_str(), count))
    }
}

#[cfg(all(test, feature = "train"))]
mod tests {
    use super::*;

    fn sample() -> Lexicon {
        let mut counts = Counts::default();
        for (word, category) in
            [("Run", "N"), ("run", r"S\NP"), ("ｒｕｎ", r"S\NP"), ("犬", "N"), ("犬", "N")]
        {
            counts.add(word, category.into(), format!("<{category}>"));
        }
        counts.finish()
    }

    #[test]
    fn words_and_labels_find_each_other() {
        let lexicon = Lexicon::from_bytes(&sample().to_bytes()).unwrap();
        assert_eq!(lexicon.labels_of(Kind::Category, "RUN"), [(r"S\NP", 2), ("N", 1)]);
        assert_eq!(lexicon.words_with(Kind::Template, "<N>"), [("犬", 2), ("run", 1)]);
        assert_eq!(lexicon.labels(Kind::Category), [("N".into(), 3), (r"S\NP".into(), 2)]);
        assert_eq!(lexicon.labels_of(Kind::Template, "walk"), []);
    }

    #[test]
    fn version_1_opens() {
        let lexicon = Lexicon::from_bytes(include_bytes!("../../tests/fixtures/lexicon-v1.kzl")).unwrap();
        assert_eq!(lexicon.labels_of(Kind::Category, "鳴く"), [(r"S[base]\NP[ga]", 1)]);
    }

    #[test]
    fn an_index_out_of_range_is_damage() {
        let mut lexicon = sample();
        lexicon.tables[0].labels.pop();
        assert_eq!(Lexicon::from_bytes(&lexicon.to_bytes()), Err(ModelError::Damaged));
    }
}
