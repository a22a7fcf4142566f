//! All that clustering needs to know of a corpus.

use rustc_hash::FxHashMap;

/// The two sides of a word. Arrays of two hold what follows it, then what precedes it.
pub const SIDES: [usize; 2] = [0, 1];

/// The class of the words below the minimum count, and of those not placed yet. It is context for
/// the others, and never a cluster.
pub const OUTSIDE: u32 = 0;

/// Words are numbered by falling frequency. One more number, the last, stands for all those below
/// the minimum count.
pub struct Bigrams {
    pub(super) words: Vec<String>,
    pub(super) counts: Vec<u32>,
    sides: [Neighbours; 2],
}

/// Each word's neighbours on one side, with counts, as compressed rows.
struct Neighbours {
    starts: Vec<usize>,
    entries: Vec<(u32, u32)>,
}

impl Neighbours {
    fn new(words: usize, bigrams: impl Iterator<Item = (u32, u32, u32)> + Clone) -> Self {
        let mut starts = vec![0; words + 1];
        bigrams.clone().for_each(|(word, ..)| starts[word as usize + 1] += 1);
        (0..words).for_each(|word| starts[word + 1] += starts[word]);
        let mut entries = vec![(0, 0); starts[words]];
        let mut next = starts.clone();
        for (word, neighbour, count) in bigrams {
            entries[next[word as usize]] = (neighbour, count);
            next[word as usize] += 1;
        }
        Self { starts, entries }
    }
}

impl Bigrams {
    pub(super) fn new(mut words: Vec<String>, mut bigrams: Vec<(u32, u32, u32)>, minimum_count: u32) -> Self {
        let mut seen = vec![0; words.len()];
        bigrams.iter().for_each(|&(left, _, count)| seen[left as usize] += count);
        let mut order: Vec<_> = (0..words.len()).filter(|&word| seen[word] >= minimum_count).collect();
        order.sort_by_key(|&word| std::cmp::Reverse(seen[word]));
        let mut ranks = vec![order.len() as u32; words.len()];
        order.iter().zip(0..).for_each(|(&word, rank)| ranks[word] = rank);
        let mut counts = vec![0; order.len() + 1];
        for (left, right, count) in &mut bigrams {
            (*left, *right) = (ranks[*left as usize], ranks[*right as usize]);
            counts[*left as usize] += *count;
        }
        // Hash order differs between platforms, and the order of sums must not.
        bigrams.sort_unstable_by_key(|&(left, right, _)| u64::from(left) << 32 | u64::from(right));
        bigrams.dedup_by(|next, kept| {
            let same = (next.0, next.1) == (kept.0, kept.1);
            kept.2 += if same { next.2 } else { 0 };
            same
        });
        let sides = [
            Neighbours::new(counts.len(), bigrams.iter().copied()),
            Neighbours::new(counts.len(), bigrams.iter().map(|&(left, right, count)| (right, left, count))),
        ];
        Self { words: order.iter().map(|&word| std::mem::take(&mut words[word])).collect(), counts, sides }
    }

    pub fn tokens(&self) -> u32 {
        self.counts.iter().sum()
    }

    /// The number of words that reach the minimum count.
    pub fn types(&self) -> usize {
        self.words.len()
    }

    pub(super) fn neighbours(&self, word: usize, side: usize) -> &[(u32, u32)] {
        let Neighbours { starts, entries } = &self.sides[side];
        &entries[starts[word]..starts[word + 1]]
    }

    /// What follows each word's last slash, numbered from 1 in order of appearance.
    pub(super) fn parts_of_speech(&self) -> Vec<u32> {
        let mut ids = FxHashMap::default();
        let tags = self.words.iter().map(|word| word.rsplit('/').next());
        tags.map(|tag| {
            let next = ids.len() as u32 + 1;
            *ids.entry(tag).or_insert(next)
        })
        .collect()
    }
}
