//! Well-formedness and projectivity.

/// One root, every head in range, and no cycle.
pub fn is_tree(heads: &[Option<usize>]) -> bool {
    heads.iter().filter(|head| head.is_none()).count() == 1
        && heads.iter().flatten().all(|&head| head < heads.len())
        && (0..heads.len()).all(|word| ancestors(heads, word).nth(heads.len()).is_none())
}

/// Whether no arc of a tree crosses another or spans the root.
pub fn is_projective(heads: &[Option<usize>]) -> bool {
    shortest_crossing_arc(heads).is_none()
}

/// Lifts the crossing arcs of a tree, shortest first, and tells whether there were any.
pub fn lift(heads: &mut [Option<usize>]) -> bool {
    let mut changed = false;
    while let Some((dependent, head)) = shortest_crossing_arc(heads) {
        heads[dependent] = heads[head];
        changed = true;
    }
    changed
}

/// The word, then its head, and so on up.
fn ancestors(heads: &[Option<usize>], word: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(word), |&word| heads[word])
}

fn shortest_crossing_arc(heads: &[Option<usize>]) -> Option<(usize, usize)> {
    let mut arcs: Vec<_> =
        heads.iter().enumerate().filter_map(|(word, head)| Some((word, (*head)?))).collect();
    arcs.sort_by_key(|&(dependent, head)| dependent.abs_diff(head));
    arcs.into_iter().find(|&(dependent, head)| {
        (dependent.min(head) + 1..dependent.max(head))
            .any(|between| !ancestors(heads, between).any(|above| above == head))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lifting_makes_any_tree_projective() {
        let mut random = fastrand::Rng::with_seed(1);
        for size in (1..12).cycle().take(300) {
            let mut order: Vec<_> = (0..size).collect();
            random.shuffle(&mut order);
            let mut heads = vec![None; size];
            (1..size).for_each(|i| heads[order[i]] = Some(order[random.usize(..i)]));
            let was_projective = is_projective(&heads);
            assert_eq!(lift(&mut heads), !was_projective);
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
