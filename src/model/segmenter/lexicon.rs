//! The words that the segmenter knows, as a trie, with their classes.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// The stored form: sorted words, each as the characters that it shares with the one before and the rest.
#[derive(Default, Serialize, Deserialize)]
pub struct Words {
    pub shared: Vec<u8>,
    /// Each ends in a line feed.
    pub endings: String,
    /// Each word's index into `sets`.
    pub entries: Vec<u16>,
    /// Each word's cheapest class, as an index into its set.
    pub likeliest: Vec<u8>,
    pub ranks: Vec<u8>,
    pub runs: Vec<u8>,
    /// The sets of classes that words have.
    pub sets: Vec<Vec<u16>>,
    /// Part of speech, subdivision and conjugation form.
    pub classes: Vec<String>,
}

/// What is known of a word.
#[derive(Clone, Copy, PartialEq)]
pub struct Entry {
    /// Its set of classes, which is empty if it is not from the hand-made part of jumandic.
    pub set: u16,
    /// Its cheapest class, or [`NO_CLASS`].
    pub class: u16,
    /// Its cost in jumandic, coarsely, or else where it is from.
    pub rank: u8,
    /// The logarithm of how often raw text has it as a whole run of one script.
    pub runs: u8,
}

pub const NO_CLASS: u16 = u16::MAX;

impl Entry {
    pub const UNKNOWN: Self = Self { set: u16::MAX, class: NO_CLASS, rank: u8::MAX, runs: 0 };
}

/// Nodes lie level by level, so a node's children are neighbours, in order.
pub struct Lexicon {
    labels: Vec<char>,
    first_children: Vec<u32>,
    entries: Vec<Entry>,
    firsts: FxHashMap<char, usize>,
    sets: Vec<Vec<u16>>,
    classes: Vec<String>,
}

pub const LONGEST: usize = 24;

impl Lexicon {
    /// `None` if the stored form does not hold together.
    pub fn new(words: &Words) -> Option<Self> {
        // For each level: label, entry, and the first child's place in the next level.
        let mut levels: Vec<Vec<(char, Entry, u32)>> = vec![Vec::new(); LONGEST + 1];
        for (index, (&shared, ending)) in words.shared.iter().zip(words.endings.split('\n')).enumerate() {
            let set = *words.entries.get(index)?;
            let class = words.sets.get(usize::from(set))?.get(usize::from(*words.likeliest.get(index)?));
            let (rank, runs) = (*words.ranks.get(index)?, *words.runs.get(index)?);
            let entry = Entry { set, class: class.copied().unwrap_or(NO_CLASS), rank, runs };
            let mut depth = usize::from(shared);
            for c in ending.chars() {
                let below = levels.get(depth + 1)?.len();
                levels[depth].push((c, Entry::UNKNOWN, below as u32));
                depth += 1;
            }
            levels.get_mut(depth.checked_sub(1)?)?.last_mut()?.1 = entry;
        }
        words.sets.iter().flatten().all(|&class| usize::from(class) < words.classes.len()).then_some(())?;
        let size = levels.iter().map(Vec::len).sum();
        let (mut labels, mut entries, mut first_children) =
            (Vec::with_capacity(size), Vec::with_capacity(size), Vec::with_capacity(size + 1));
        let firsts = levels[0].iter().enumerate().map(|(index, node)| (node.0, index)).collect();
        for level in levels {
            let next_level = labels.len() + level.len();
            for (label, entry, child) in level {
                labels.push(label);
                entries.push(entry);
                first_children.push(next_level as u32 + child);
            }
        }
        first_children.push(labels.len() as u32);
        Some(Self {
            labels,
            first_children,
            entries,
            firsts,
            sets: words.sets.clone(),
            classes: words.classes.clone(),
        })
    }

    /// The length and entry of each word that `letters` begin with.
    pub fn prefixes(&self, letters: &[char]) -> impl Iterator<Item = (usize, Entry)> {
        let first = letters.first().and_then(|c| self.firsts.get(c)).map(|&node| (node, 1));
        let walk = std::iter::successors(first, |&(node, length)| {
            let children = self.first_children[node] as usize..self.first_children[node + 1] as usize;
            let child = self.labels.get(children.clone())?.binary_search(letters.get(length)?).ok()?;
            Some((children.start + child, length + 1))
        });
        walk.map(|(node, length)| (length, self.entries[node])).filter(|&(_, entry)| entry != Entry::UNKNOWN)
    }

    pub fn classes(&self, set: u16) -> impl Iterator<Item = &str> {
        self.sets
            .get(usize::from(set))
            .into_iter()
            .flatten()
            .map(|&class| self.classes[usize::from(class)].as_str())
    }

    pub fn sets(&self) -> usize {
        self.sets.len()
    }
}
