//! Every way to cut a sentence, the features of each, and the best.
//!
//! A path scores its cuts by the characters around them, its words by spelling and dictionary
//! classes, and each pair of neighbouring words by their kinds.

use super::lexicon::Lexicon;

/// Features are hashed into this many weights.
pub const WEIGHTS: usize = 1 << 21;
/// The longest unknown word, unless it is one whole run of a script.
const LONGEST_UNKNOWN: usize = 4;
const LONGEST_RUN: usize = 64;

/// What the text itself says about a place between letters.
#[derive(Clone, Copy, PartialEq)]
pub enum Cut {
    Free,
    Forced,
    Forbidden,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Node {
    pub start: usize,
    pub end: usize,
    pub set: Option<u16>,
    spelling: u64,
    /// The word itself if it is short and in hiragana, as function words are; else its classes or script.
    kind: u64,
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

pub fn script(c: char) -> u64 {
    match c {
        'ぁ'..='ゖ' => 1,
        'ァ'..='ヺ' | 'ー' => 2,
        '0'..='9'
        | '〇'
        | '一'
        | '二'
        | '三'
        | '四'
        | '五'
        | '六'
        | '七'
        | '八'
        | '九'
        | '十'
        | '百'
        | '千'
        | '万'
        | '億' => 3,
        '・' => 6,
        _ if crate::text::Script::of(c).is_japanese() => 4,
        _ if c.is_alphabetic() => 5,
        _ => 6,
    }
}

impl<'a> Lattice<'a> {
    /// `cuts` has an item for each place from before the first letter to after the last.
    pub fn new(letters: &'a [char], cuts: &[Cut], lexicon: &Lexicon) -> Self {
        let mut lattice =
            Self { letters, scripts: letters.iter().map(|&c| script(c)).collect(), nodes: Vec::new() };
        let mut ends = Vec::new();
        for start in (0..letters.len()).filter(|&start| cuts[start] != Cut::Forbidden) {
            let mut open = (start + 1..=letters.len()).filter(|&end| cuts[end] != Cut::Forbidden);
            let nearest = open.next().unwrap_or(letters.len());
            let limit = (nearest..letters.len()).take(LONGEST_RUN).find(|&end| cuts[end] == Cut::Forced);
            let rest = &letters[start..limit.unwrap_or(letters.len().min(nearest + LONGEST_RUN))];
            ends.clear();
            ends.extend(lexicon.prefixes(rest).map(|(length, set)| (start + length, Some(set))));
            let kind = lattice.scripts[start];
            let goes_on = |&(at, &c): &(usize, &char)| {
                script(c) == kind
                    || kind == 3 && ".,・".contains(c) && rest.get(at + 1).is_some_and(|&c| script(c) == 3)
            };
            let run = rest.iter().enumerate().take_while(goes_on).count();
            let longest = if kind == 2 { 12 } else { LONGEST_UNKNOWN };
            // A kanji may also be followed by its okurigana.
            let inflected = (1..3).map(|kana| run + kana).filter(|&n| {
                kind == 4
                    && run <= 2
                    && rest.get(run..n).is_some_and(|kana| kana.iter().all(|&c| script(c) == 1))
            });
            for end in (1..=run.min(longest))
                .chain([run, nearest - start])
                .chain(inflected)
                .map(|length| start + length)
            {
                if ends.iter().all(|known| known.0 != end) {
                    ends.push((end, None));
                }
            }
            for &(end, set) in ends.iter().filter(|(end, _)| cuts[*end] != Cut::Forbidden) {
                lattice.nodes.push(lattice.node(start, end, set));
            }
        }
        lattice
    }

    pub fn node(&self, start: usize, end: usize, set: Option<u16>) -> Node {
        let spelling = self.letters[start..end].iter().fold(7, |hash, &c| mix(hash, c.into()));
        let kind = match set {
            Some(_) if end - start <= 2 && self.scripts[start] == 1 => spelling,
            Some(set) => set.into(),
            None => mix(self.scripts[start], self.scripts[end - 1] << 8),
        };
        Node { start, end, set, spelling, kind }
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

    fn word_features(&self, node: &Node, classes: &[u64]) -> [usize; 9] {
        let Node { start, end, spelling, .. } = *node;
        let (length, first, last) = ((end - start).min(8) as u64, self.scripts[start], self.scripts[end - 1]);
        let (set, coarse) = node.set.map_or((u64::MAX, first), |set| (set.into(), classes[usize::from(set)]));
        let is_known = u64::from(node.set.is_some());
        [
            feature([20, spelling]),
            feature([21, set, length]),
            feature([22, is_known, first, last, length]),
            feature([23, is_known, length, self.script(start, -1), first, last, self.script(end, 0)]),
            feature([24, coarse, self.letter(end, 0)]),
            feature([25, coarse, self.letter(start, -1)]),
            feature([26, coarse, length, first]),
            feature([27, is_known, length, self.letter(end, -1)]),
            feature([28, spelling, self.letter(end, 0)]),
        ]
    }

    fn pair_features(before: &Node, node: &Node, classes: &[u64]) -> [usize; 3] {
        let coarse = |node: &Node| node.set.map_or(node.kind, |set| classes[usize::from(set)]);
        let length = |node: &Node| (node.end - node.start).min(3) as u64;
        [
            feature([30, before.kind, node.kind]),
            feature([31, coarse(before), coarse(node), length(before), length(node)]),
            feature([32, coarse(before), node.kind]),
        ]
    }

    /// Every feature of a path.
    #[cfg(feature = "cli")]
    pub fn features(&self, path: &[Node], classes: &[u64]) -> Vec<usize> {
        let own = path.iter().flat_map(|node| {
            self.cut_features(node.start).into_iter().chain(self.word_features(node, classes))
        });
        own.chain(path.windows(2).flat_map(|pair| Self::pair_features(&pair[0], &pair[1], classes))).collect()
    }

    /// `classes` is from [`coarse_classes`]. `bonus` lets training favour mistakes.
    pub fn best<W: Copy + Into<i64>>(
        &self,
        weights: &[W],
        classes: &[u64],
        bonus: impl Fn(&Node) -> i64,
    ) -> Vec<Node> {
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
                    (
                        scored[index].0 + sum(&Self::pair_features(&self.nodes[index], node, classes)),
                        Some(index),
                    )
                })
                .max();
            let (score, previous) = best.unwrap_or((0, None));
            let link = ending[node.end].replace(scored.len());
            scored.push((
                score + cut.1 + sum(&self.word_features(node, classes)) + bonus(node),
                previous,
                link,
            ));
        }
        let last = std::iter::successors(ending[self.letters.len()], |&index| scored[index].2)
            .max_by_key(|&index| scored[index].0);
        let mut path: Vec<_> =
            std::iter::successors(last, |&index| scored[index].1).map(|index| self.nodes[index]).collect();
        path.reverse();
        path
    }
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
