//! Making a lexicon, and writing it.

use std::collections::BTreeMap;

use super::{FORMAT, Lexicon, Table, commonest_first, key};

/// A lexicon in the making.
#[derive(Default)]
pub struct Counts(BTreeMap<String, [BTreeMap<String, u32>; 2]>);

impl Counts {
    pub fn add(&mut self, word: &str, category: String, template: String) {
        for (counts, label) in self.0.entry(key(word)).or_default().iter_mut().zip([category, template]) {
            *counts.entry(label).or_default() += 1;
        }
    }

    pub fn finish(self) -> Lexicon {
        let tables = [0, 1].map(|kind| Table::new(self.0.values().map(move |counts| &counts[kind])));
        Lexicon { words: self.0.into_keys().collect(), tables }
    }
}

impl Table {
    fn new<'a>(words: impl Iterator<Item = &'a BTreeMap<String, u32>> + Clone) -> Self {
        let mut totals = BTreeMap::new();
        for (label, count) in words.clone().flatten() {
            *totals.entry(label.clone()).or_default() += count;
        }
        let labels = commonest_first(totals);
        let indices: BTreeMap<_, _> = labels.iter().map(|(label, _)| label).zip(0..).collect();
        let entries = words
            .map(|counts| commonest_first(counts.iter().map(|(label, &count)| (indices[label], count))))
            .collect();
        Self { labels, entries }
    }
}

impl Lexicon {
    pub fn to_bytes(&self) -> Vec<u8> {
        FORMAT.pack(self)
    }
}
