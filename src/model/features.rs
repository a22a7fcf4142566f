//! What the network is told about a word.

use serde::{Deserialize, Serialize};

use super::network::{Key, Table};
use super::segmenter::Segmenter;

/// What the raw corpora say of their commoner words, in lower case.
#[derive(Default, Serialize, Deserialize)]
pub struct RawWords {
    /// Vectors of the contexts that a word is seen in; zero for a rare one.
    pub vectors: Table,
    /// For each row of `vectors`, an index into `paths`.
    pub clusters: Vec<u16>,
    /// The Brown clusters' bit strings.
    pub paths: Vec<String>,
}

pub struct Features {
    /// The word itself comes first.
    pub keys: Vec<Key>,
    /// The word's row in [`RawWords`].
    pub raw: Option<usize>,
}

/// FNV-1a. Stored models depend on it, so it can never change.
pub fn key(kind: u8, text: &str) -> Key {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    text.bytes().fold(step(0x811c_9dc5, kind), step).to_be_bytes()
}

impl RawWords {
    pub fn path(&self, row: usize) -> &str {
        &self.paths[usize::from(self.clusters[row])]
    }

    pub fn is_whole(&self) -> bool {
        self.vectors.is_whole()
            && self.clusters.len() == self.vectors.keys.len()
            && self.clusters.iter().all(|&cluster| usize::from(cluster) < self.paths.len())
    }

    /// The features of a normalised word. Japanese adds what its dictionary knows.
    pub fn features(&self, word: &str, dictionary: Option<&Segmenter>) -> Features {
        let lower = word.to_lowercase();
        let raw = self.vectors.row(key(b'w', &lower));
        let folded = lower.replace(|c: char| c.is_ascii_digit(), "0");
        let mut keys = vec![key(b'w', &folded), key(b'h', &shape(word))];
        let (suffixes, prefix) = if dictionary.is_some() { (2, 1) } else { (4, 3) };
        keys.extend(folded.char_indices().rev().take(suffixes).map(|(at, _)| key(b's', &folded[at..])));
        keys.extend(folded.char_indices().nth(prefix).map(|(at, _)| key(b'p', &folded[..at])));
        let path = raw.map_or("", |row| self.path(row));
        keys.push(key(b'c', path));
        keys.extend(path.get(..6).map(|bits| key(b'b', bits)));
        if let Some(dictionary) = dictionary {
            keys.extend(dictionary.classes(word).map(|class| key(b'd', class)));
        }
        Features { keys, raw }
    }
}

/// The kinds of a word's characters, with runs cut to two: `Xxx` for *Mary*, `Khh` for 食べる.
fn shape(word: &str) -> String {
    let mut kinds: Vec<char> = Vec::new();
    for c in word.chars() {
        let kind = match c {
            'ぁ'..='ゖ' => 'h',
            'ァ'..='ヺ' | 'ー' => 'k',
            '一'..='鿿' | '々' | '\u{20000}'..='\u{3FFFF}' => 'K',
            _ if c.is_uppercase() => 'X',
            _ if c.is_alphabetic() => 'x',
            _ if c.is_numeric() => '0',
            _ if c.is_ascii() => c,
            _ => '*',
        };
        if !kinds.ends_with(&[kind, kind]) && kinds.len() < 6 {
            kinds.push(kind);
        }
    }
    kinds.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shapes_cut_runs() {
        assert_eq!(["Mary", "食べる", "1,200", "😀"].map(shape), ["Xxx", "Khh", "0,00", "*"]);
    }
}
