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
        let endings =
            || words.shared.iter().map(|&shared| usize::from(shared)).zip(words.endings.split('\n'));
        // The levels are measured first, so that each node goes straight to its place.
        let mut next = [0; LONGEST + 2];
        for (shared, ending) in endings() {
            next.get_mut(shared + 1..=shared + ending.chars().count())
                .filter(|levels| !levels.is_empty())?
                .iter_mut()
                .for_each(|size| *size += 1);
        }
        (next[LONGEST + 1] == 0).then_some(())?;
        (1..next.len()).for_each(|depth| next[depth] += next[depth - 1]);
        let (roots, size) = (next[1], next[LONGEST]);
        let (mut labels, mut entries) = (vec!['\0'; size], vec![Entry::UNKNOWN; size]);
        let mut first_children = vec![size as u32; size + 1];
        for (index, (shared, ending)) in endings().enumerate() {
            let mut node = 0;
            for (depth, c) in (shared..).zip(ending.chars()) {
                node = next[depth];
                (labels[node], first_children[node]) = (c, next[depth + 1] as u32);
                next[depth] += 1;
            }
            let set = *words.entries.get(index)?;
            let class = words.sets.get(usize::from(set))?.get(usize::from(*words.likeliest.get(index)?));
            let (rank, runs) = (*words.ranks.get(index)?, *words.runs.get(index)?);
            entries[node] = Entry { set, class: class.copied().unwrap_or(NO_CLASS), rank, runs };
        }
        words.sets.iter().flatten().all(|&class| usize::from(class) < words.classes.len()).then_some(())?;
        let firsts = labels[..roots].iter().copied().zip(0..).collect();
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
