//! What a figure shows of an analysis.

use std::collections::BTreeSet;
use std::ops::Range;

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
    pub differences: Differences,
    /// Words whose arc is left to draw. In Japanese, the first morphemes of such bunsetsu.
    pub hidden_arcs: BTreeSet<usize>,
    /// For each word, others of its cluster. Without them it shows its bit string.
    pub cluster_words: Vec<Vec<String>>,
    /// Where the figure must fit. Without it, the words stay on one line.
    pub room: Option<Room>,
    /// The words of the phrases that are drawn as triangles.
    pub folded: Vec<Range<usize>>,
    /// How many steps of a derivation are made, if not all.
    pub steps_made: Option<usize>,
    /// Where each word of a tree must stand, to line up with another tree. Empty if that is free.
    pub extents: Vec<Range<f32>>,
    /// What the nodes of a tree of signs show.
    pub detail: Detail,
    /// Whether it stands beside another sentence, whose words and phrases alone can be chosen.
    pub is_second: bool,
    /// For each step of a derivation, the lines of its meaning. Empty without meanings.
    pub meanings: Vec<Vec<String>>,
    /// Statements to stand under the figure.
    pub caption: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    pub width: f32,
    pub height: f32,
    /// Whether a figure may be taller, as on a page and not on a slide.
    pub scrolls: bool,
}

impl Room {
    /// By how much a figure of this size may grow, or must shrink, to be wholly in sight.
    pub(super) fn scale(self, width: f32, height: f32) -> f32 {
        (self.width / width).min(self.height / height)
    }
}

/// How much the nodes of a tree of signs show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Matrices,
    /// Labels and tags, and the valence of words.
    #[cfg(feature = "web")]
    Labels,
}

/// What is marked as unlike another sentence or reading.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Differences {
    pub words: BTreeSet<usize>,
    /// Rows, each with a word.
    pub cells: BTreeSet<(Row, usize)>,
    pub phrases: Vec<Range<usize>>,
}

/// A layer of the figure of words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize)]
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
            differences: Differences::default(),
            hidden_arcs: BTreeSet::new(),
            cluster_words: Vec::new(),
            room: None,
            folded: Vec::new(),
            steps_made: None,
            extents: Vec::new(),
            detail: Detail::Matrices,
            is_second: false,
            meanings: Vec::new(),
            caption: Vec::new(),
        }
    }
}

impl Settings {
    pub(super) fn shows(&self, row: Row) -> bool {
        !self.hidden_rows.contains(&row)
    }

    pub(super) fn is_exercise(&self) -> bool {
        !self.hidden_categories.is_empty() || !self.hidden_arcs.is_empty()
    }

    pub(super) fn differs(&self, row: Row, word: usize) -> bool {
        self.differences.cells.contains(&(row, word))
    }

    /// Whether the reader has set what a row shows of a word.
    pub(super) fn is_pinned(&self, row: Row, word: usize) -> bool {
        let row_of = |pin: &Pin| match pin {
            Pin::Category { .. } => Some(Row::Category),
            Pin::Head { .. } | Pin::Relation { .. } => Some(Row::Arcs),
            Pin::Tag { .. } => Some(Row::PartOfSpeech),
            Pin::Word { .. } => None,
        };
        self.pins.iter().any(|pin| pin.token() == Some(word) && row_of(pin) == Some(row))
    }
}
