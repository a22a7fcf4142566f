//! Viterbi decoding: Eisner's algorithm with valence, and no constraint.

use super::Grammar;
use super::grammar::{Decision, Side};

/// A score, and the word that it was reached by.
type Best = (f64, usize);

fn best(words: impl Iterator<Item = usize>, score: impl Fn(usize) -> f64) -> Best {
    // Trees that tie, as in a run of one tag, differ by rounding alone: the first wins on every machine.
    let better = |best: Best, next: Best| if next.0 > best.0 + 1e-9 { next } else { best };
    words.map(|word| (score(word), word)).reduce(better).unwrap_or_default()
}

impl Grammar {
    /// The most probable tree. A tag that the grammar has not seen has no preferences.
    pub fn parse(&self, tags: &[impl AsRef<str>]) -> Vec<Option<usize>> {
        let (n, events) = (tags.len(), self.events());
        let known = |tag: &str| self.tags.iter().position(|known| known == tag);
        let tags: Vec<_> = tags.iter().map(|tag| known(tag.as_ref())).collect();
        let score = |event: Option<usize>, outcomes: usize| {
            event.map_or(-(outcomes.max(1) as f64).ln(), |event| self.log_probabilities[event].into())
        };
        let attach = |head: usize, dependent: usize| {
            let pair = tags[head].zip(tags[dependent]);
            score(
                pair.map(|(above, below)| events.attach(above, Side::of(dependent, head), below)),
                events.tags,
            )
        };
        // Both tables are indexed by head and far end. A linked span ends in a dependent of its head.
        let (mut halves, mut linked) = (vec![(0.0, 0); n * n], vec![(0.0, 0); n * n]);
        let half = |halves: &[Best], head: usize, far: usize, side, stop| {
            let decision = Decision { side, first: head == far, stop };
            halves[head * n + far].0 + score(tags[head].map(|tag| events.decide(tag, decision)), 2)
        };
        for (start, end) in (1..n).flat_map(|length| (length..n).map(move |end| (end - length, end))) {
            for (head, far, dependents) in [(start, end, start + 1..end + 1), (end, start, start..end)] {
                let side = Side::of(far, head);
                let (inner, split) = best(start..end, |split| {
                    half(&halves, start, split, Side::Right, start != head)
                        + half(&halves, end, split + 1, Side::Left, end != head)
                });
                linked[head * n + far] = (inner + attach(head, far), split);
                halves[head * n + far] =
                    best(dependents, |word| linked[head * n + word].0 + half(&halves, word, far, side, true));
            }
        }
        let (_, root) = best(0..n, |root| {
            score(tags[root].map(|tag| events.root(tag)), events.tags)
                + half(&halves, root, 0, Side::Left, true)
                + half(&halves, root, n - 1, Side::Right, true)
        });

        let mut heads = vec![None; n];
        let mut spans = vec![(root, 0), (root, n.saturating_sub(1))];
        while let Some((head, far)) = spans.pop() {
            if head != far {
                let word = halves[head * n + far].1;
                heads[word] = Some(head);
                let split = linked[head * n + word].1;
                spans.extend([(word, far), (head.min(word), split), (head.max(word), split + 1)]);
            }
        }
        heads
    }
}
