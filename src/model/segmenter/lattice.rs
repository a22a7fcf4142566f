//! Every way to cut a sentence, the features of each, and the best.
//!
//! A path scores its cuts by the characters around them, its words by spelling and dictionary
//! classes, and each pair of neighbouring words by their kinds.

use super::cuts::{Cut, Marked};
use super::lexicon::{Entry, Lexicon, NO_CLASS};
use crate::text::Script;

/// Features are hashed into this many weights.
pub const WEIGHTS: usize = 1 << 21;
/// The longest unknown word, unless it is one whole run of a script.
const LONGEST_UNKNOWN: usize = 4;
const LONGEST_RUN: usize = 64;

const HIRAGANA: u64 = 1;
const KATAKANA: u64 = 2;
const NUMERAL: u64 = 3;
const KANJI: u64 = 4;

#[derive(Clone, Copy, PartialEq)]
pub struct Node {
    pub start: usize,
    pub end: usize,
    entry: Entry,
    spelling: u64,
    /// The word itself if it is short and in hiragana, as function words are; else its classes or script.
    kind: u64,
    /// Its parts of speech alone.
    coarse: u64,
}

pub struct Lattice<'a> {
    letters: &'a [char],
    scripts: Vec<u64>,
    /// By start.
    pub nodes: Vec<Node>,
}

fn mix(hash: u64, value: u64) -> u64 {
    let mixed = (hash ^ value).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    mixed ^ mixed >> 32
}

fn feature<const N: usize>(parts: [u64; N]) -> usize {
    (parts.into_iter().fold(1, mix) % WEIGHTS as u64) as usize
}

fn script(c: char) -> u64 {
    match Script::of(c) {
        Script::Hiragana => HIRAGANA,
        Script::Katakana => KATAKANA,
        Script::Digit => NUMERAL,
        Script::Kanji if "〇一二三四五六七八九十百千万億".contains(c) => NUMERAL,
        Script::Kanji => KANJI,
        Script::Latin | Script::Foreign => 5,
        Script::Symbol => 6,
    }
}

impl<'a> Lattice<'a> {
    /// `classes` is from [`coarse_classes`].
    pub fn new(marked: &'a Marked, lexicon: &Lexicon, classes: &[u64]) -> Self {
        let (letters, cuts) = (&marked.chars[..], &marked.cuts);
        let mut lattice =
            Self { letters, scripts: letters.iter().map(|&c| script(c)).collect(), nodes: Vec::new() };
        let mut ends = Vec::new();
        for start in (0..letters.len()).filter(|&start| cuts[start] != Cut::Forbidden) {
            let mut open = (start + 1..=letters.len()).filter(|&end| cuts[end] != Cut::Forbidden);
            let nearest = open.next().unwrap_or(letters.len());
            let limit = (nearest..letters.len()).take(LONGEST_RUN).find(|&end| cuts[end] == Cut::Forced);
            let rest = &letters[start..limit.unwrap_or(letters.len().min(nearest + LONGEST_RUN))];
            ends.clear();
            ends.extend(lexicon.prefixes(rest));
            for length in
                unknown_lengths(rest, &lattice.scripts[start..start + rest.len()]).chain([nearest - start])
            {
                if ends.iter().all(|known| known.0 != length) {
                    ends.push((length, Entry::UNKNOWN));
                }
            }
            for &(length, entry) in ends.iter().filter(|(length, _)| cuts[start + length] != Cut::Forbidden) {
                lattice.nodes.push(lattice.node(start, start + length, entry, classes));
            }
        }
        lattice
    }

    fn node(&self, start: usize, end: usize, entry: Entry, classes: &[u64]) -> Node {
        let spelling = self.letters[start..end].iter().fold(7, |hash, &c| mix(hash, c.into()));
        let shape = mix(self.scripts[start], self.scripts[end - 1] << 8);
        let (kind, coarse) = match entry.class {
            NO_CLASS => (shape, shape),
            _ if end - start <= 2 && self.scripts[start] == HIRAGANA => {
                (spelling, classes[usize::from(entry.set)])
            }
            _ => (entry.set.into(), classes[usize::from(entry.set)]),
        };
        Node { start, end, entry, spelling, kind, coarse }
    }

    fn letter(&self, at: usize, offset: isize) -> u64 {
        at.checked_add_signed(offset).and_then(|at| self.letters.get(at)).map_or(0, |&c| c.into())
    }

    fn script(&self, at: usize, offset: isize) -> u64 {
        at.checked_add_signed(offset).and_then(|at| self.scripts.get(at)).copied().unwrap_or(0)
    }

    fn cut_features(&self, at: usize) -> [usize; 13] {
        let (c, s) = (|offset| self.letter(at, offset), |offset| self.script(at, offset));
        [
            feature([1, c(-2)]),
            feature([2, c(-1)]),
            feature([3, c(0)]),
            feature([4, c(1)]),
            feature([5, c(-2), c(-1)]),
            feature([6, c(-1), c(0)]),
            feature([7, c(0), c(1)]),
            feature([8, c(-2), c(-1), c(0)]),
            feature([9, c(-1), c(0), c(1)]),
            feature([10, s(-1), s(0)]),
            feature([11, s(-2), s(-1), s(0), s(1)]),
            feature([12, c(-1), s(0), s(1)]),
            feature([13, s(-2), s(-1), c(0)]),
        ]
    }

    fn word_features(&self, node: &Node) -> [usize; 15] {
        let Node { start, end, entry, spelling, coarse, .. } = *node;
        let (length, first, last) = ((end - start).min(8) as u64, self.scripts[start], self.scripts[end - 1]);
        let (before, after) = (self.script(start, -1), self.script(end, 0));
        let (rank, runs) = (entry.rank.into(), entry.runs.into());
        let source = if entry.class == NO_CLASS { rank } else { 0 };
        let inside = u64::from(before == first) + u64::from(after == last);
        [
            feature([20, spelling]),
            feature([21, entry.set.into(), length]),
            feature([22, source, first, last, length]),
            feature([23, source, length, before, first, last, after]),
            feature([24, coarse, self.letter(end, 0)]),
            feature([25, coarse, self.letter(start, -1)]),
            feature([26, coarse, length, first]),
            feature([27, source.min(1), length, self.letter(end, -1)]),
            feature([28, spelling, self.letter(end, 0)]),
            feature([40, rank, first]),
            feature([41, rank, first, length.min(4)]),
            feature([42, runs, first, length]),
            feature([43, runs, first, source, inside]),
            feature([44, entry.class.into(), first]),
            feature([45, spelling, self.letter(start, -1)]),
        ]
    }

    fn pair_features(before: &Node, node: &Node) -> [usize; 5] {
        let length = |node: &Node| (node.end - node.start).min(3) as u64;
        let class =
            |node: &Node| if node.entry.class == NO_CLASS { node.kind } else { node.entry.class.into() };
        [
            feature([30, before.kind, node.kind]),
            feature([31, before.coarse, node.coarse, length(before), length(node)]),
            feature([32, before.coarse, node.kind]),
            feature([33, class(before), class(node)]),
            feature([34, before.kind, class(node)]),
        ]
    }

    /// Every feature of a path.
    #[cfg(feature = "train")]
    pub fn features(&self, path: &[Node]) -> Vec<usize> {
        let own = path
            .iter()
            .flat_map(|node| self.cut_features(node.start).into_iter().chain(self.word_features(node)));
        own.chain(path.windows(2).flat_map(|pair| Self::pair_features(&pair[0], &pair[1]))).collect()
    }

    /// `bonus` lets training favour mistakes.
    pub fn best<W: Copy + Into<i64>>(&self, weights: &[W], bonus: impl Fn(&Node) -> i64) -> Vec<Node> {
        let sum = |features: &[usize]| features.iter().map(|&feature| weights[feature].into()).sum::<i64>();
        // For each place, the nodes that end there as a linked list; for each node, its score, predecessor and link.
        let (mut ending, mut scored) =
            (vec![None; self.letters.len() + 1], Vec::<(i64, Option<usize>, Option<usize>)>::new());
        let mut cut = (usize::MAX, 0);
        for node in &self.nodes {
            if cut.0 != node.start {
                cut = (node.start, sum(&self.cut_features(node.start)));
            }
            let before = std::iter::successors(ending[node.start], |&index: &usize| scored[index].2);
            let best = before
                .map(|index| {
                    (scored[index].0 + sum(&Self::pair_features(&self.nodes[index], node)), Some(index))
                })
                .max();
            let (score, previous) = best.unwrap_or((0, None));
            let link = ending[node.end].replace(scored.len());
            scored.push((score + cut.1 + sum(&self.word_features(node)) + bonus(node), previous, link));
        }
        let last = std::iter::successors(ending[self.letters.len()], |&index| scored[index].2)
            .max_by_key(|&index| scored[index].0);
        let mut path: Vec<_> =
            std::iter::successors(last, |&index| scored[index].1).map(|index| self.nodes[index]).collect();
        path.reverse();
        path
    }
}

/// The lengths that a word of no dictionary may have at the start of these letters.
fn unknown_lengths(letters: &[char], scripts: &[u64]) -> impl Iterator<Item = usize> {
    let kind = scripts[0];
    let goes_on = |&at: &usize| {
        scripts[at] == kind
            || kind == NUMERAL && ".,・".contains(letters[at]) && scripts.get(at + 1) == Some(&NUMERAL)
    };
    let run = (0..letters.len()).take_while(goes_on).count();
    let longest = if kind == KATAKANA { 12 } else { LONGEST_UNKNOWN };
    // A kanji or a loanword may also be followed by its inflection.
    let may_inflect = kind == KANJI && run <= 2 || kind == KATAKANA;
    let inflected =
        (run..scripts.len().min(run + 2)).take_while(move |&at| may_inflect && scripts[at] == HIRAGANA);
    (1..=run.min(longest)).chain((kind != HIRAGANA).then_some(run)).chain(inflected.map(|at| at + 1))
}

/// For each set of classes, a hash of its parts of speech alone.
pub fn coarse_classes(lexicon: &Lexicon) -> Vec<u64> {
    let coarse = |set: usize| {
        let mut parts: Vec<_> =
            lexicon.classes(set as u16).filter_map(|class| class.split(',').next()).collect();
        parts.dedup();
        parts.concat().bytes().fold(9, |hash, byte| mix(hash, byte.into()))
    };
    (0..lexicon.sets()).map(coarse).collect()
}
