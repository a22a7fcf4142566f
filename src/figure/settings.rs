//! What a figure shows of an analysis.

use std::collections::BTreeSet;

use crate::analysis::Pin;
use crate::language::Language;

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// The language of row names, explanations and the text equivalent.
    pub interface: Language,
    pub hidden_rows: Vec<Row>,
    /// Words whose category is left to guess, with every step that rests on it.
    pub hidden_categories: BTreeSet<usize>,
    /// A further row of tags: its name, and a cell for each word.
    pub extra_row: Option<(String, Vec<String>)>,
    /// Whether words carry `data-form` and the other public attributes, which a page has only once.
    pub contract: bool,
    /// The pins to mark.
    pub pins: Vec<Pin>,
    /// Whether the figure of words draws each predicate's arguments as arcs under the words.
    pub argument_arcs: bool,
    /// The words in which this reading differs from the first.
    pub differing: BTreeSet<usize>,
}

/// A layer of the figure of words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Row {
    Arcs,
    Furigana,
    Romaji,
    Gloss,
    #[serde(rename = "pos")]
    PartOfSpeech,
    #[serde(rename = "hpsg")]
    Supertag,
    #[serde(rename = "ccg")]
    Category,
    Cluster,
    Depth,
    Gaps,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            interface: Language::English,
            hidden_rows: Vec::new(),
            hidden_categories: BTreeSet::new(),
            extra_row: None,
            contract: false,
            pins: Vec::new(),
            argument_arcs: false,
            differing: BTreeSet::new(),
        }
    }
}

impl Settings {
    pub(super) fn shows(&self, row: Row) -> bool {
        !self.hidden_rows.contains(&row)
    }
}
