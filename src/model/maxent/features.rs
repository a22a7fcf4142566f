//! The feature templates of the paper's table 1, and their copies over bit strings (table 4).

use serde::{Deserialize, Serialize};

use crate::cluster::Table;

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub form: &'a str,
    pub pos: &'a str,
    /// Its cluster's bit string, or empty if it has none.
    pub bits: &'a str,
}

impl<'a> Word<'a> {
    /// With its cluster from a table of plain words.
    pub fn new(form: &'a str, pos: &'a str, table: &'a Table) -> Self {
        Self { form, pos, bits: table.get(form).map_or("", |entry| entry.bits) }
    }

    /// Its keys in the tag dictionary: with its form, and failing that without.
    pub fn entries(&self) -> [u64; 2] {
        let pos = hash(self.pos.bytes());
        [mix(pos, hash(self.form.bytes())), pos]
    }
}

/// The templates with a word in them are repeated for each of these views of its bit string.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Clusters {
    Unused,
    Full,
    /// The whole string, and its first 2, 4 and 8 bits.
    Prefixes,
    /// No more templates: a word that has a bit string is replaced by it.
    Replacing,
}

const PREFIXES: [usize; 4] = [usize::MAX, 2, 4, 8];

/// Offsets of words, and of parts of speech.
const LEXICAL: [(&[isize], &[isize]); 8] = [
    (&[-1], &[]),
    (&[0], &[]),
    (&[1], &[]),
    (&[-1, 0], &[]),
    (&[0, 1], &[]),
    (&[0], &[-1]),
    (&[0], &[0]),
    (&[0], &[1]),
];

/// Every run of one to four parts of speech in the window.
#[rustfmt::skip]
const POS_RUNS: [&[isize]; 18] = [
    &[-2], &[-1], &[0], &[1], &[2], &[3],
    &[-2, -1], &[-1, 0], &[0, 1], &[1, 2], &[2, 3],
    &[-2, -1, 0], &[-1, 0, 1], &[0, 1, 2], &[1, 2, 3],
    &[-2, -1, 0, 1], &[-1, 0, 1, 2], &[0, 1, 2, 3],
];

/// Few enough bits to store, and enough that features all but never collide.
const KEY_BITS: u32 = 40;

impl Clusters {
    fn prefixes(self) -> &'static [usize] {
        match self {
            Self::Unused | Self::Replacing => &[],
            Self::Full => &PREFIXES[..1],
            Self::Prefixes => &PREFIXES,
        }
    }

    pub fn templates(self) -> usize {
        POS_RUNS.len() + LEXICAL.len() * (1 + self.prefixes().len())
    }
}

/// A sentence as hashes. Model files hold these, so they must not change within a format version.
pub struct Features {
    pos: Vec<u64>,
    /// The forms, then each view of the bit strings.
    views: Vec<Vec<u64>>,
}

impl Features {
    pub fn new(sentence: &[Word], clusters: Clusters) -> Self {
        let replaced = |word: &Word| clusters == Clusters::Replacing && !word.bits.is_empty();
        let form =
            |word: &Word| if replaced(word) { !hash(word.bits.bytes()) } else { hash(word.form.bytes()) };
        let forms = sentence.iter().map(form).collect();
        let prefixes = clusters.prefixes().iter();
        let bits = prefixes
            .map(|&length| sentence.iter().map(|word| hash(word.bits.bytes().take(length))).collect());
        Self {
            pos: sentence.iter().map(|word| hash(word.pos.bytes())).collect(),
            views: std::iter::once(forms).chain(bits).collect(),
        }
    }

    /// What one template sees at one word.
    pub fn key(&self, position: usize, template: usize) -> u64 {
        let (view, (words, tags)) = match template.checked_sub(POS_RUNS.len()) {
            Some(index) => (index / LEXICAL.len(), LEXICAL[index % LEXICAL.len()]),
            None => (0, (&[][..], POS_RUNS[template])),
        };
        let at = |row: &[u64], offset| row.get(position.wrapping_add_signed(offset)).copied().unwrap_or(0);
        let words = words.iter().map(|&offset| at(&self.views[view], offset));
        let parts = words.chain(tags.iter().map(|&offset| at(&self.pos, offset)));
        parts.fold(mix(1, template as u64), mix) >> (64 - KEY_BITS)
    }
}

fn mix(state: u64, value: u64) -> u64 {
    (state.rotate_left(29) ^ value).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

fn hash(bytes: impl Iterator<Item = u8>) -> u64 {
    bytes.map(u64::from).fold(0xCBF2_9CE4_8422_2325, mix)
}
