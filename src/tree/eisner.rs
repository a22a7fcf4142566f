//! Eisner's algorithm: the best projective tree, whatever the grammar says.

use super::{Arc, ArcScores};

/// The best tree with one root, or `None` if all are forbidden.
pub fn best_projective(arcs: &ArcScores) -> Option<Vec<Option<usize>>> {
    let n = arcs.words();
    // Indexed by head and far end, with the best split. A linked span ends in a dependent of its head.
    let mut complete = vec![(0.0, 0); n * n];
    let mut linked = complete.clone();
    let best = |options: &mut dyn Iterator<Item = (f32, usize)>| options.max_by(|a, b| a.0.total_cmp(&b.0));
    for (start, end) in (1..n).flat_map(|length| (0..n - length).map(move |start| (start, start + length))) {
        let (halves, split) =
            best(&mut (start..end).map(|k| (complete[start * n + k].0 + complete[end * n + k + 1].0, k)))?;
        linked[start * n + end] = (halves + arcs[Arc { dependent: end, head: start }], split);
        linked[end * n + start] = (halves + arcs[Arc { dependent: start, head: end }], split);
        for (head, far, dependents) in [(start, end, start + 1..end + 1), (end, start, start..end)] {
            complete[head * n + far] =
                best(&mut dependents.map(|k| (linked[head * n + k].0 + complete[k * n + far].0, k)))?;
        }
    }
    let rooted =
        |root: usize| (arcs[Arc::root(root)] + complete[root * n].0 + complete[root * n + n - 1].0, root);
    let (_, root) = best(&mut (0..n).map(rooted)).filter(|best| best.0 > f32::NEG_INFINITY)?;

    let (mut heads, mut spans) = (vec![None; n], vec![(root, 0), (root, n - 1)]);
    while let Some((head, far)) = spans.pop() {
        if head != far {
            let dependent = complete[head * n + far].1;
            let split = linked[head * n + dependent].1;
            heads[dependent] = Some(head);
            spans.extend([(dependent, far), (head.min(dependent), split), (head.max(dependent), split + 1)]);
        }
    }
    Some(heads)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::{is_projective, is_tree};

    #[test]
    fn no_projective_tree_scores_higher() {
        let mut random = fastrand::Rng::with_seed(6);
        for n in (1..6usize).cycle().take(40) {
            let arcs = ArcScores::from_fn(n, |_| -random.f32());
            let score = |heads: &[Option<usize>]| (0..n).map(|w| arcs[Arc::of(w, heads[w])]).sum::<f32>();
            let decode = |code: usize| {
                (0..n).map(|w| Some(code / n.pow(w as u32) % n).filter(|&h| h != w)).collect::<Vec<_>>()
            };
            let trees =
                (0..n.pow(n as u32)).map(decode).filter(|heads| is_tree(heads) && is_projective(heads));
            assert_eq!(best_projective(&arcs), trees.max_by(|a, b| score(a).total_cmp(&score(b))));
        }
    }
}
