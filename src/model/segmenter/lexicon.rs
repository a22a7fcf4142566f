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
    /// The sets of classes that words have.
    pub sets: Vec<Vec<u16>>,
    /// Part of speech, subdivision and conjugation form.
    pub classes: Vec<String>,
}

/// Nodes lie level by level, so a node's children are neighbours, in order.
pub struct Lexicon {
    labels: Vec<char>,
    first_children: Vec<u32>,
    /// Each node's set, or [`NO_WORD`].
    entries: Vec<u16>,
    firsts: FxHashMap<char, usize>,
    sets: Vec<Vec<u16>>,
    classes: Vec<String>,
}

const NO_WORD: u16 = u16::MAX;
pub const LONGEST: usize = 24;

impl Lexicon {
    /// `None` if the stored form does not hold together.
    pub fn new(words: &Words) -> Option<Self> {
        // For each level: label, entry, and the first child's place in the next level.
        let mut levels: Vec<Vec<(char, u16, usize)>> = vec![Vec::new(); LONGEST + 1];
        for ((&shared, ending), &entry) in
            words.shared.iter().zip(words.endings.split('\n')).zip(&words.entries)
        {
            let mut depth = usize::from(shared);
            for c in ending.chars() {
                let below = levels.get(depth + 1)?.len();
                levels[depth].push((c, NO_WORD, below));
                depth += 1;
            }
            words.sets.get(usize::from(entry))?;
            levels.get_mut(depth.checked_sub(1)?)?.last_mut()?.1 = entry;
        }
        words.sets.iter().flatten().all(|&class| usize::from(class) < words.classes.len()).then_some(())?;
        let (mut labels, mut entries, mut first_children) = (Vec::new(), Vec::new(), Vec::new());
        let firsts = levels[0].iter().enumerate().map(|(index, node)| (node.0, index)).collect();
        for level in levels {
            let next_level = labels.len() + level.len();
            for (label, entry, child) in level {
                labels.push(label);
                entries.push(entry);
                first_children.push((next_level + child) as u32);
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

    /// The length and set of each word that `letters` begin with.
    pub fn prefixes(&self, letters: &[char]) -> impl Iterator<Item = (usize, u16)> {
        let first = letters.first().and_then(|c| self.firsts.get(c)).map(|&node| (node, 1));
        let walk = std::iter::successors(first, |&(node, length)| {
            let children = self.first_children[node] as usize..self.first_children[node + 1] as usize;
            let child = self.labels.get(children.clone())?.binary_search(letters.get(length)?).ok()?;
            Some((children.start + child, length + 1))
        });
        walk.map(|(node, length)| (length, self.entries[node])).filter(|&(_, set)| set != NO_WORD)
    }

    pub fn classes(&self, set: u16) -> impl Iterator<Item = &str> {
        self.sets[usize::from(set)].iter().map(|&class| self.classes[usize::from(class)].as_str())
    }

    pub fn sets(&self) -> usize {
        self.sets.len()
    }
}
