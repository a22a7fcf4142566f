//! The classic algorithm: take in the next most frequent word, then make the best merge.

use super::bigrams::{Bigrams, OUTSIDE, SIDES};
use super::merger::{Merger, survivors};
use super::pairs::Pairs;

/// The class of each word, from 1.
pub fn classes(bigrams: &Bigrams, groups: &[u32], clusters: usize, progress: &dyn Fn(f64)) -> Vec<u32> {
    let types = bigrams.types();
    let slots = clusters + 2;
    let mut merger = Merger::new(Pairs::empty(slots), vec![0; slots]);
    let mut slot_of = vec![None; types + 1];
    let mut members = vec![Vec::new(); slots];
    let mut free: Vec<_> = (OUTSIDE as usize..slots).rev().collect();
    let mut last_merge = None;
    for word in std::iter::once(types).chain(0..types) {
        let slot = free.pop().expect("a merge follows whenever the window fills");
        slot_of[word] = Some(slot);
        members[slot].push(word);
        let links = SIDES.into_iter().flat_map(|side| {
            let neighbours = bigrams.neighbours(word, side).iter();
            // A word's bigram with itself is on both of its sides.
            let once = neighbours.filter(move |&&(other, _)| side == 0 || other as usize != word);
            let slot_of = &slot_of;
            once.filter_map(move |&(other, count)| Some((side, slot_of[other as usize]?, count)))
        });
        merger.insert(slot, groups.get(word).copied().unwrap_or(0), bigrams.counts[word], links);
        if free.is_empty() {
            let (kept, gone) = merger.merge_best().expect("the window has more classes than groups");
            for word in std::mem::take(&mut members[gone]) {
                slot_of[word] = Some(kept);
                members[kept].push(word);
            }
            free.push(gone);
            last_merge = Some((kept, gone));
            progress(word as f64 / types as f64);
        }
    }
    let numbers = survivors(slots, last_merge.as_slice());
    slot_of.into_iter().flatten().map(|slot| numbers[slot]).collect()
}
