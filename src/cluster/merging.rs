//! Brown's greedy merges on a text small enough to watch: every word starts as a cluster of its own.

use std::cmp::Reverse;

use crate::limits;

#[derive(Debug, PartialEq)]
pub struct Merging {
    /// The commonest words first.
    pub words: Vec<String>,
    /// Words that were too rare to take part. They count only as neighbours, all alike.
    pub left_out: usize,
    pub merges: Vec<Merge>,
}

/// A cluster is named by the first of its words.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Merge {
    pub kept: usize,
    pub gone: usize,
    /// The mutual information of neighbouring clusters that is lost, in bits.
    pub loss: f64,
}

/// How often each class follows each.
#[derive(Clone)]
struct Bigrams(Vec<Vec<f64>>);

impl Merging {
    pub fn new(sentences: &[Vec<String>]) -> Self {
        let mut counted: Vec<(&String, usize)> = Vec::new();
        for word in sentences.iter().flatten() {
            match counted.iter_mut().find(|(other, _)| *other == word) {
                Some((_, count)) => *count += 1,
                None => counted.push((word, 1)),
            }
        }
        counted.sort_by_key(|&(_, count)| Reverse(count));
        let words: Vec<_> =
            counted.iter().take(limits::MERGED_WORDS).map(|(word, _)| (*word).clone()).collect();
        let (rare, edge) = (words.len(), words.len() + 1);
        let mut bigrams = Bigrams(vec![vec![0.0; edge + 1]; edge + 1]);
        for sentence in sentences.iter().filter(|sentence| !sentence.is_empty()) {
            let mut before = edge;
            for class in sentence
                .iter()
                .map(|word| words.iter().position(|it| it == word).unwrap_or(rare))
                .chain([edge])
            {
                bigrams.0[before][class] += 1.0;
                before = class;
            }
        }
        Self { left_out: counted.len() - words.len(), merges: bigrams.merge_all(words.len()), words }
    }

    /// The words of each cluster after so many merges. One that is gone has none.
    pub fn clusters(&self, merges: usize) -> Vec<Vec<usize>> {
        let mut clusters: Vec<_> = (0..self.words.len()).map(|word| vec![word]).collect();
        for merge in self.merges.iter().take(merges) {
            let gone = std::mem::take(&mut clusters[merge.gone]);
            clusters[merge.kept].extend(gone);
        }
        clusters
    }
}

impl Bigrams {
    fn merge_all(mut self, classes: usize) -> Vec<Merge> {
        let (mut left, mut merges) = (Vec::from_iter(0..classes), Vec::new());
        let total: f64 = self.0.iter().flatten().sum();
        while left.len() > 1 {
            let mut best = Merge { kept: left[0], gone: left[1], loss: f64::INFINITY };
            for (place, &kept) in left.iter().enumerate() {
                for &gone in &left[place + 1..] {
                    let loss = self.loss(kept, gone) / total / std::f64::consts::LN_2;
                    // Of two that differ by rounding alone, the commoner words go first.
                    if loss < best.loss - 1e-9 {
                        best = Merge { kept, gone, loss: loss.max(0.0) };
                    }
                }
            }
            self.merge(best.kept, best.gone);
            left.retain(|&class| class != best.gone);
            merges.push(best);
        }
        merges
    }

    /// With `f(n) = n ln n`, the information is `f` over the bigrams less twice `f` over the classes.
    fn loss(&self, a: usize, b: usize) -> f64 {
        let f = |count: f64| if count > 0.0 { count * libm::log(count) } else { 0.0 };
        let pooled =
            |counts: &[f64]| f(counts.iter().sum()) - counts.iter().map(|&count| f(count)).sum::<f64>();
        let counts = &self.0;
        let mut gain = pooled(&[counts[a][a], counts[a][b], counts[b][a], counts[b][b]]);
        for other in (0..counts.len()).filter(|&other| other != a && other != b) {
            gain +=
                pooled(&[counts[a][other], counts[b][other]]) + pooled(&[counts[other][a], counts[other][b]]);
        }
        2.0 * pooled(&[counts[a].iter().sum(), counts[b].iter().sum()]) - gain
    }

    fn merge(&mut self, kept: usize, gone: usize) {
        for row in &mut self.0 {
            row[kept] += std::mem::take(&mut row[gone]);
        }
        for other in 0..self.0.len() {
            self.0[kept][other] += std::mem::take(&mut self.0[gone][other]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Pair = (Option<usize>, Option<usize>);

    fn sentences(text: &str) -> Vec<Vec<String>> {
        text.split('.').map(|line| line.split_whitespace().map(String::from).collect()).collect()
    }

    /// By its definition, with the edge of a sentence as one more class.
    fn information(text: &[Vec<String>], merging: &Merging, merges: usize) -> f64 {
        let clusters = merging.clusters(merges);
        let class =
            |word: &String| clusters.iter().position(|it| it.iter().any(|&w| merging.words[w] == *word));
        let mut pairs = Vec::new();
        for sentence in text {
            let classes: Vec<_> =
                [None].into_iter().chain(sentence.iter().map(class)).chain([None]).collect();
            pairs.extend(classes.windows(2).map(|pair| (pair[0], pair[1])));
        }
        let share = |holds: &dyn Fn(&Pair) -> bool| {
            pairs.iter().filter(|pair| holds(pair)).count() as f64 / pairs.len() as f64
        };
        let pointwise = |pair: &Pair| {
            (share(&|it| it == pair) / share(&|it| it.0 == pair.0) / share(&|it| it.1 == pair.1)).log2()
        };
        pairs.iter().map(pointwise).sum::<f64>() / pairs.len() as f64
    }

    #[test]
    fn each_loss_is_the_fall_in_mutual_information() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20 {
            let mut sentence =
                || (0..random.usize(1..6)).map(|_| random.char('a'..'i').to_string()).collect();
            let text: Vec<Vec<_>> = (0..8).map(|_| sentence()).collect();
            let merging = Merging::new(&text);
            assert_eq!(merging.merges.len() + 1, merging.words.len());
            for (done, merge) in merging.merges.iter().enumerate() {
                let fall = information(&text, &merging, done) - information(&text, &merging, done + 1);
                assert!((fall - merge.loss).abs() < 1e-6, "{text:?}: {fall} for {merge:?}");
            }
        }
    }

    #[test]
    fn words_with_the_same_neighbours_merge_first_and_lose_nothing() {
        let merging = Merging::new(&sentences("we eat rice. we eat fish. we sleep"));
        let Merge { kept, gone, loss } = merging.merges[0];
        assert_eq!((&*merging.words[kept], &*merging.words[gone]), ("rice", "fish"));
        assert!(loss < 1e-9);
        assert_eq!(Merging::new(&sentences("")).merges, []);
    }
}
