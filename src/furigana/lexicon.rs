//! The readings that each stem may have. One entry serves all the inflected forms of a word.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// Stands among [`Usage::followers`] for the lack of okurigana.
pub const BARE: char = '-';
/// A kana is stored as its distance from this, in one byte; 0 ends a reading.
pub const KANA_BASE: u32 = 0x3040;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Origin {
    Dictionary,
    /// The Chinese reading of one kanji.
    On,
    /// The native reading of one kanji.
    Kun,
    Corpus,
    Wikipedia,
}

/// What the words of many entries have in common.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Usage {
    pub origin: Origin,
    pub tag: String,
    /// The okurigana of the lemma.
    pub ending: String,
    /// The kana with which the okurigana may start.
    pub followers: String,
}

impl Usage {
    pub fn admits(&self, okurigana: &str) -> bool {
        self.followers.contains(okurigana.chars().next().unwrap_or(BARE))
    }
}

/// The entries, a column for each field, as that deflates best.
#[derive(Default, Serialize, Deserialize)]
pub struct Columns {
    pub usages: Vec<Usage>,
    /// A line for each entry. An empty line repeats the stem before.
    pub stems: String,
    pub readings: Vec<u8>,
    /// Places in `usages`.
    pub entries: Vec<u32>,
}

struct Entry {
    reading: String,
    usage: usize,
}

pub struct Lexicon {
    usages: Vec<Usage>,
    entries: FxHashMap<String, Vec<Entry>>,
}

impl Lexicon {
    /// `None` if the columns do not fit each other.
    pub fn new(columns: Columns) -> Option<Self> {
        let mut entries = FxHashMap::<String, Vec<Entry>>::default();
        let (mut lines, mut readings) = (columns.stems.lines(), columns.readings.split(|&byte| byte == 0));
        let mut stem = "";
        for usage in columns.entries.iter().map(|&usage| usage as usize) {
            stem = lines.next().map(|line| if line.is_empty() { stem } else { line })?;
            columns.usages.get(usage)?;
            let kana =
                readings.next()?.iter().filter_map(|&byte| char::from_u32(KANA_BASE + u32::from(byte)));
            entries.entry(stem.into()).or_default().push(Entry { reading: kana.collect(), usage });
        }
        Some(Self { usages: columns.usages, entries })
    }

    /// The readings of a stem, the most trusted first.
    pub fn entries<'a>(&'a self, stem: &str) -> impl Iterator<Item = (&'a str, &'a Usage)> + use<'a> {
        let entries = self.entries.get(stem).into_iter().flatten();
        entries.map(|entry| (entry.reading.as_str(), &self.usages[entry.usage]))
    }
}
