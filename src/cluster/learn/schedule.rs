//! The default algorithm: the order of exchange passes and merges.
//!
//! Exchange alone cannot give up a poor class to start a better one. So it runs with spare classes,
//! Brown merges take the spare ones away, and it runs again.

use std::ops::Range;

use super::bigrams::{Bigrams, OUTSIDE};
use super::exchange::Exchange;
use super::merger::{Merger, survivors};

/// Merging takes cubic time, so a large clustering gets fewer spare classes than its half.
const MOST_SPARE: usize = 500;
const PASSES_WHILE_PLACING: usize = 2;
const FINAL_PASSES: usize = 8;
/// A pass that gains less, in nats a token, is the last.
const SETTLED: f64 = 5e-5;

/// The class of each word, from 1.
pub fn classes(bigrams: &Bigrams, groups: &[u32], clusters: usize, progress: &dyn Fn(f64)) -> Vec<u32> {
    let types = bigrams.types();
    let wide = types.min(clusters + MOST_SPARE.min(clusters / 2));
    let mut exchange = Exchange::new(bigrams, groups, seeds(groups, wide), wide + 1);
    let tokens = f64::from(bigrams.tokens());
    let settle = |exchange: &mut Exchange, words: usize, passes: usize, share: Range<f64>| {
        for pass in 1..=passes {
            let gain = exchange.pass(0..words);
            progress(share.start + (share.end - share.start) * pass as f64 / passes as f64);
            if gain < SETTLED * tokens {
                break;
            }
        }
    };
    // Frequent words settle first, so that rare ones meet classes that already mean something.
    let mut placed = 0;
    while placed < types {
        let words = types.min(2 * placed.max(wide));
        exchange.pass(placed..words);
        let share = |words: usize| 0.5 * (words as f64 / types as f64).sqrt();
        settle(&mut exchange, words, PASSES_WHILE_PLACING, share(placed)..share(words));
        placed = words;
    }
    let Exchange { pairs, class_groups, class_of, .. } = exchange;
    let mut merger = Merger::new(pairs, class_groups);
    let merges: Vec<_> = (clusters..wide).map_while(|_| merger.merge_best()).collect();
    drop(merger);
    let numbers = survivors(wide + 1, &merges);
    let class_of = class_of.into_iter().map(|class| numbers[class as usize]).collect();
    let mut exchange = Exchange::new(bigrams, groups, class_of, clusters + 1);
    settle(&mut exchange, types, FINAL_PASSES, 0.6..1.0);
    exchange.class_of
}

/// A class each for the first word of every group and for the most frequent words.
fn seeds(groups: &[u32], classes: usize) -> Vec<u32> {
    let mut spare = classes - groups.iter().max().map_or(0, |&last| last as usize);
    let (mut last_group, mut last_class) = (0, OUTSIDE);
    let mut class_of = vec![OUTSIDE; groups.len() + 1];
    for (class, &group) in class_of.iter_mut().zip(groups) {
        if group > last_group {
            last_group = group;
        } else if spare > 0 {
            spare -= 1;
        } else {
            continue;
        }
        last_class += 1;
        *class = last_class;
    }
    class_of
}
