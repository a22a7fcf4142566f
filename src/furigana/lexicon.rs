//! The readings that each stem may have. One entry serves all the inflected forms of a word.

use std::ops::Range;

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

/// Its stem and reading are places in the lexicon's text.
struct Entry {
    stem: Range<u32>,
    reading: Range<u32>,
    usage: u32,
}

/// One string holds all the words, as one for each would take five times the memory.
pub struct Lexicon {
    usages: Vec<Usage>,
    text: String,
    /// In the order of their stems.
    entries: Vec<Entry>,
}

fn part<'a>(text: &'a str, range: &Range<u32>) -> &'a str {
    &text[range.start as usize..range.end as usize]
}

impl Lexicon {
    /// `None` if the columns do not fit each other.
    pub fn new(columns: Columns) -> Option<Self> {
        let (mut lines, mut readings) = (columns.stems.lines(), columns.readings.split(|&byte| byte == 0));
        let mut text = String::with_capacity(columns.stems.len() + 3 * columns.readings.len());
        let (mut entries, mut stem) = (Vec::with_capacity(columns.entries.len()), 0..0);
        for &usage in &columns.entries {
            columns.usages.get(usage as usize)?;
            let line = lines.next()?;
            if !line.is_empty() {
                stem = text.len() as u32..(text.len() + line.len()) as u32;
                text.push_str(line);
            }
            let start = text.len() as u32;
            text.extend(
                readings.next()?.iter().filter_map(|&byte| char::from_u32(KANA_BASE + u32::from(byte))),
            );
            entries.push(Entry { stem: stem.clone(), reading: start..text.len() as u32, usage });
        }
        if !entries.is_sorted_by_key(|entry| part(&text, &entry.stem)) {
            entries.sort_by_key(|entry| part(&text, &entry.stem));
        }
        Some(Self { usages: columns.usages, text, entries })
    }

    /// The readings of a stem, the most trusted first.
    pub fn entries<'a>(&'a self, stem: &str) -> impl Iterator<Item = (&'a str, &'a Usage)> + use<'a> {
        let rest =
            &self.entries[self.entries.partition_point(|entry| part(&self.text, &entry.stem) < stem)..];
        let count = rest.iter().take_while(|entry| part(&self.text, &entry.stem) == stem).count();
        rest[..count]
            .iter()
            .map(|entry| (part(&self.text, &entry.reading), &self.usages[entry.usage as usize]))
    }
}
