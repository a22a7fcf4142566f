//! The exchange algorithm: move each word to the class where it gains the most.
//!
//! The words of a batch choose their classes in parallel, against the same counts. The moves are
//! then checked exactly and made in order, so the information never falls and threads change nothing.

use std::ops::Range;

use rayon::prelude::*;

use super::bigrams::{OUTSIDE, SIDES};
use super::pairs::{NLogN, Pairs};
use super::{Bigrams, scan};

/// How many of the classes with the best estimates get an exact score.
const SHORTLIST: usize = 3;
/// Rounding must not move a word to and fro.
const LEAST_GAIN: f64 = 1e-6;

pub struct Exchange<'a> {
    bigrams: &'a Bigrams,
    word_groups: &'a [u32],
    /// A word may join only the classes of its group.
    pub class_groups: Vec<u32>,
    pub class_of: Vec<u32>,
    pub pairs: Pairs,
}

/// A word's neighbours, by class.
#[derive(Default)]
struct Context {
    word: usize,
    /// By side and class. The word itself is left out.
    counts: [Vec<u32>; 2],
    /// The classes whose counts are not zero.
    present: [Vec<usize>; 2],
    /// How often the word follows itself.
    repeats: u32,
}

impl<'a> Exchange<'a> {
    pub fn new(bigrams: &'a Bigrams, word_groups: &'a [u32], class_of: Vec<u32>, classes: usize) -> Self {
        let mut class_groups = vec![0; classes];
        class_of.iter().zip(word_groups).for_each(|(&class, &group)| class_groups[class as usize] = group);
        class_groups[OUTSIDE as usize] = 0;
        Self {
            bigrams,
            word_groups,
            class_groups,
            pairs: Pairs::count(bigrams, &class_of, classes),
            class_of,
        }
    }

    /// Offers each word a move, and places those that are outside. Returns the gain.
    pub fn pass(&mut self, words: Range<usize>) -> f64 {
        let (mut start, mut total) = (words.start, 0.0);
        let mut context = Context::default();
        while start < words.end {
            // A frequent word's move changes much, so few of those choose at once.
            let batch = start..words.end.min(start + (start / 32).clamp(8, 1024));
            let choices: Vec<_> = (batch.clone().into_par_iter())
                .map_init(<_>::default, |(context, scores), word| self.choose(word, context, scores))
                .collect();
            for (word, choice) in batch.clone().zip(choices) {
                let Some(class) = choice.filter(|_| !self.is_alone(word)) else { continue };
                self.gather(word, &mut context);
                let gain = self.gain(&context, class);
                if gain > self.threshold(word) {
                    self.shift(&context, class);
                    total += gain;
                }
            }
            start = batch.end;
        }
        total
    }

    fn is_alone(&self, word: usize) -> bool {
        let class = self.class_of[word];
        class != OUTSIDE && self.pairs.sizes[class as usize] == self.bigrams.counts[word]
    }

    fn threshold(&self, word: usize) -> f64 {
        if self.class_of[word] == OUTSIDE { f64::NEG_INFINITY } else { LEAST_GAIN }
    }

    fn choose(&self, word: usize, context: &mut Context, scores: &mut Vec<f32>) -> Option<usize> {
        if self.is_alone(word) {
            return None;
        }
        self.gather(word, context);
        let group = self.word_groups[word];
        scores.clear();
        scores
            .extend(self.class_groups.iter().map(|&own| if own == group { 0.0 } else { f32::NEG_INFINITY }));
        scores[self.class_of[word] as usize] = f32::NEG_INFINITY;
        scan::add_growth(scores, &self.pairs.sizes, self.bigrams.counts[word], -2.0);
        for side in SIDES {
            for &other in &context.present[side] {
                scan::add_growth(scores, self.pairs.row(other, 1 - side), context.counts[side][other], 1.0);
            }
        }
        let mut best = (self.threshold(word), None);
        for class in shortlist(scores) {
            let gain = self.gain(context, class);
            if gain > best.0 {
                best = (gain, Some(class));
            }
        }
        best.1
    }

    fn gather(&self, word: usize, context: &mut Context) {
        (context.word, context.repeats) = (word, 0);
        for side in SIDES {
            let (counts, present) = (&mut context.counts[side], &mut context.present[side]);
            counts.resize(self.pairs.len(), 0);
            present.drain(..).for_each(|class| counts[class] = 0);
            for &(neighbour, count) in self.bigrams.neighbours(word, side) {
                if neighbour as usize == word {
                    context.repeats = count;
                    continue;
                }
                let class = self.class_of[neighbour as usize] as usize;
                if counts[class] == 0 {
                    present.push(class);
                }
                counts[class] += count;
            }
        }
    }

    /// The exact gain of moving a word to another class.
    fn gain(&self, context: &Context, to: usize) -> f64 {
        let f = NLogN::new();
        let change = |count: u32, plus: u32, minus: u32| f.of(count + plus - minus) - f.of(count);
        let from = self.class_of[context.word] as usize;
        let (sizes, tokens) = (&self.pairs.sizes, self.bigrams.counts[context.word]);
        let mut gain = -2.0 * (change(sizes[from], 0, tokens) + change(sizes[to], tokens, 0));
        for side in SIDES {
            let (source, target) = (self.pairs.row(from, side), self.pairs.row(to, side));
            for &other in context.present[side].iter().filter(|&&other| other != from && other != to) {
                let count = context.counts[side][other];
                gain += change(source[other], 0, count) + change(target[other], count, 0);
            }
        }
        // The four cells among the two classes change from both sides at once.
        let [after, before] = &context.counts;
        let (source, target) = (self.pairs.row(from, 0), self.pairs.row(to, 0));
        gain + change(source[from], 0, after[from] + before[from] + context.repeats)
            + change(source[to], before[from], after[to])
            + change(target[from], after[from], before[to])
            + change(target[to], after[to] + before[to] + context.repeats, 0)
    }

    fn shift(&mut self, context: &Context, to: usize) {
        let from = std::mem::replace(&mut self.class_of[context.word], to as u32) as usize;
        for (class, sign) in [(from, -1), (to, 1)] {
            for side in SIDES {
                for &other in &context.present[side] {
                    self.pairs.add(class, side, other, sign * context.counts[side][other] as i32);
                }
            }
            self.pairs.add(class, 0, class, sign * context.repeats as i32);
        }
        self.pairs.sizes[from] -= self.bigrams.counts[context.word];
        self.pairs.sizes[to] += self.bigrams.counts[context.word];
    }
}

/// The classes with the highest finite scores.
fn shortlist(scores: &[f32]) -> impl Iterator<Item = usize> {
    let mut best = [(f32::NEG_INFINITY, None); SHORTLIST];
    for (class, &score) in scores.iter().enumerate() {
        if score > best[SHORTLIST - 1].0 {
            best[SHORTLIST - 1] = (score, Some(class));
            best.sort_by(|a, b| b.0.total_cmp(&a.0));
        }
    }
    best.into_iter().filter_map(|(_, class)| class)
}
