//! Well-formedness and projectivity.

use std::collections::BTreeSet;

/// One root, every head in range, and no cycle.
pub fn is_tree(heads: &[Option<usize>]) -> bool {
    heads.iter().filter(|head| head.is_none()).count() == 1
        && heads.iter().flatten().all(|&head| head < heads.len())
        && (0..heads.len()).all(|word| ancestors(heads, word).nth(heads.len()).is_none())
}

/// Whether no arc of a tree crosses another or spans the root: no word's descendants have a gap.
pub fn is_projective(heads: &[Option<usize>]) -> bool {
    // Each word's first and last descendant, and their number.
    let mut yields = vec![(usize::MAX, 0, 0); heads.len()];
    for word in 0..heads.len() {
        for above in ancestors(heads, word) {
            let (first, _, count) = yields[above];
            yields[above] = (first.min(word), word, count + 1);
        }
    }
    yields.into_iter().all(|(first, last, count)| first + count == last + 1)
}

/// Lifts the crossing arcs of a tree, shortest first, and tells whether there were any.
pub fn lift(heads: &mut [Option<usize>]) -> bool {
    if is_projective(heads) {
        return false;
    }
    let words = 0..heads.len();
    let mut dominates = vec![vec![false; heads.len()]; heads.len()];
    for word in words.clone() {
        ancestors(heads, word).for_each(|above| dominates[above][word] = true);
    }
    let crossing = |dominates: &[Vec<bool>], word: usize, head: usize| {
        let between = &dominates[head][word.min(head) + 1..word.max(head)];
        between.contains(&false).then_some((between.len(), word, head))
    };
    let mut queue: BTreeSet<_> =
        words.clone().filter_map(|word| crossing(&dominates, word, heads[word]?)).collect();
    while let Some((_, lifted, head)) = queue.pop_first() {
        heads[lifted] = heads[head];
        // Only the old head loses descendants, so only its arcs can begin to cross.
        if let Ok([kept, lost]) = dominates.get_disjoint_mut([head, lifted]) {
            kept.iter_mut().zip(lost).for_each(|(kept, lost)| *kept &= !*lost);
        }
        let changed = words.clone().filter(|&word| word == lifted || heads[word] == Some(head));
        queue.extend(changed.filter_map(|word| crossing(&dominates, word, heads[word]?)));
    }
    true
}

/// The word, then its head, and so on up.
fn ancestors(heads: &[Option<usize>], word: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(word), |&word| heads[word])
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The definition, which is too slow to use.
    fn shortest_crossing_arc(heads: &[Option<usize>]) -> Option<(usize, usize)> {
        let mut arcs: Vec<_> =
            heads.iter().enumerate().filter_map(|(word, head)| Some((word, (*head)?))).collect();
        arcs.sort_by_key(|&(dependent, head)| dependent.abs_diff(head));
        arcs.into_iter().find(|&(dependent, head)| {
            (dependent.min(head) + 1..dependent.max(head))
                .any(|between| !ancestors(heads, between).any(|above| above == head))
        })
    }

    #[test]
    fn lifting_makes_any_tree_projective() {
        let mut random = fastrand::Rng::with_seed(1);
        for size in (1..20).cycle().take(600) {
            let mut order: Vec<_> = (0..size).collect();
            random.shuffle(&mut order);
            let mut heads = vec![None; size];
            (1..size).for_each(|i| heads[order[i]] = Some(order[random.usize(..i)]));
            let mut expected = heads.clone();
            while let Some((dependent, head)) = shortest_crossing_arc(&expected) {
                expected[dependent] = expected[head];
            }
            let was_projective = heads == expected;
            assert_eq!(is_projective(&heads), was_projective);
            assert_eq!((lift(&mut heads), &heads), (!was_projective, &expected));
            assert!(is_tree(&heads) && is_projective(&heads));
        }
    }

    #[test]
    fn cycles_and_stray_heads_are_no_trees() {
        assert!(!is_tree(&[None, Some(2), Some(1)]));
        assert!(!is_tree(&[None, Some(5)]));
        assert!(!is_tree(&[None, None]));
    }
}
