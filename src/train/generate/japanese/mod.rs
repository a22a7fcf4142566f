//! Japanese sentences with hard syntax, recombined from the words and case frames of training trees.

mod clause;
mod constructions;
mod inflect;
mod stock;
mod unit;

use crate::extract;
use crate::language::Language;
use crate::tree::Sentence;
use clause::Writer;
use constructions::{Construction, HELD_OUT, TRAINED};
use stock::Stock;

/// A treebank may lack the words for some constructions, or for all.
const ATTEMPTS_PER_SENTENCE: usize = 20;

/// Up to `count` sentences to train on.
pub fn generate(train: &[Sentence], count: usize, seed: u64) -> Vec<Sentence> {
    let weighted =
        TRAINED.iter().flat_map(|&(construction, weight)| std::iter::repeat_n(construction, weight));
    let written = write(&Stock::gather(train, false), &weighted.collect::<Vec<_>>(), count, seed);
    written.into_iter().map(|(_, sentence)| sentence).collect()
}

/// Up to `count` sentences, each with its construction's name, from words that `generate` leaves alone.
pub fn held_out(train: &[Sentence], count: usize, seed: u64) -> Vec<(&'static str, Sentence)> {
    let all: Vec<_> = TRAINED.iter().map(|&(construction, _)| construction).chain(HELD_OUT).collect();
    write(&Stock::gather(train, true), &all, count, seed)
}

fn write(stock: &Stock, mix: &[Construction], count: usize, seed: u64) -> Vec<(&'static str, Sentence)> {
    let mut writer = Writer { stock, random: fastrand::Rng::with_seed(seed) };
    let attempts = (0..count.saturating_mul(ATTEMPTS_PER_SENTENCE)).filter_map(|attempt| {
        let (name, build) = writer.pick(mix)?;
        let root = build(&mut writer)?;
        let sentence = writer.finish(root).into_sentence(format!("generated-{attempt}"));
        extract::convert(Language::Japanese, &sentence).is_ok().then_some((name, sentence))
    });
    attempts.take(count).collect()
}
