//! Measuring the depths of a treebank.

use super::dependents::dependents;
use super::distribution::{Counts, Distribution, Survey};
use super::{Binary, Units};
use crate::tree::Sentence;

impl Counts {
    pub fn mean(&self) -> f64 {
        (1..).zip(&self.0).map(|(depth, count)| depth * count).sum::<usize>() as f64
            / self.total().max(1) as f64
    }

    fn add(&mut self, depth: usize) {
        self.0.resize(self.0.len().max(depth), 0);
        self.0[depth - 1] += 1;
    }
}

impl Distribution {
    fn add(&mut self, heads: &[Option<usize>], free: usize) {
        let depths = Binary::of_dependencies(heads).depths(free);
        depths.iter().for_each(|&depth| self.words.add(depth));
        self.sentences.add(depths.into_iter().max().unwrap_or(1));
    }
}

impl Survey {
    pub fn new(name: &str, sentences: impl IntoIterator<Item = Sentence>, free: usize, seed: u64) -> Self {
        let mut survey = Self { name: name.into(), ..Self::default() };
        let mut random = fastrand::Rng::with_seed(seed);
        for mut sentence in sentences {
            survey.lifted += usize::from(sentence.make_projective());
            let heads = Units::of(&sentence).heads;
            survey.attested.add(&heads, free);
            survey.random.add(&random_order(&heads, &mut random), free);
        }
        survey
    }
}

/// The same tree, with each head shuffled among its dependents' phrases.
pub fn random_order(heads: &[Option<usize>], random: &mut fastrand::Rng) -> Vec<Option<usize>> {
    let dependents = dependents(heads);
    let mut order = Vec::with_capacity(heads.len());
    let mut pending = Vec::from_iter(heads.iter().position(Option::is_none).map(|root| (root, true)));
    while let Some((word, is_phrase)) = pending.pop() {
        if is_phrase {
            let start = pending.len();
            pending.push((word, false));
            pending.extend(dependents[word].iter().map(|&dependent| (dependent, true)));
            random.shuffle(&mut pending[start..]);
        } else {
            order.push(word);
        }
    }
    let mut place = vec![0; heads.len()];
    order.iter().enumerate().for_each(|(index, &word)| place[word] = index);
    order.iter().map(|&word| heads[word].map(|head| place[head])).collect()
}
