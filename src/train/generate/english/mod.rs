//! Hard English sentences, recombined from training trees.
//!
//! Words, verb frames and short noun phrases come from the treebank, and meet at random. The result
//! is mostly senseless, so that a model can only get it right by its syntax.

mod clause;
mod complement;
mod constructions;
mod faults;
mod gap;
mod generator;
mod inflection;
mod linearise;
mod noun_phrase;
mod phrase;
mod predicate;
mod relative;
#[cfg(test)]
mod tests;
mod vocabulary;

use fastrand::Rng;

use crate::extract;
use crate::language::Language;
use crate::tree::Sentence;
use constructions::{Construction, Force};
use generator::Generator;
use vocabulary::Vocabulary;

/// Tries for each sentence. One fails if the treebank lacks a word or form that it needs.
const ATTEMPTS: usize = 50;
/// The share of training sentences with one wrong word, so that the parser does not explain such a slip away.
const SPOILT: f32 = 0.06;
/// The share of statements that are reported.
const REPORTED: f32 = 0.06;

/// Sentences to train on: `count` of them, unless the treebank is too small to make them from.
pub fn generate(train: &[Sentence], count: usize, seed: u64) -> Vec<Sentence> {
    let all = constructions::TAUGHT.iter().chain(constructions::UNGRAMMATICAL);
    let made = make(Vocabulary::collect(train, false), all, count, seed, SPOILT);
    made.into_iter().map(|(_, sentence)| sentence).collect()
}

/// Sentences to test on, each with the name of its construction. [`generate`] uses none of their
/// nouns, names, adjectives and plain verbs, and none of the constructions whose names start `unseen`.
pub fn held_out(train: &[Sentence], count: usize, seed: u64) -> Vec<(&'static str, Sentence)> {
    let all = constructions::TAUGHT.iter().chain(constructions::UNSEEN);
    make(Vocabulary::collect(train, true), all, count, seed, 0.0)
}

fn make(
    words: Vocabulary,
    constructions: impl Iterator<Item = &'static Construction>,
    count: usize,
    seed: u64,
    spoilt: f32,
) -> Vec<(&'static str, Sentence)> {
    let mut generator = Generator { words, random: Rng::with_seed(seed) };
    let urn: Vec<_> = constructions.flat_map(|one| std::iter::repeat_n(one, one.weight)).collect();
    let mut made = Vec::new();
    for _ in 0..count.saturating_mul(2) {
        if made.len() == count {
            break;
        }
        let construction = urn[generator.random.usize(..urn.len())];
        if let Some(mut sentence) = (0..ATTEMPTS).find_map(|_| sentence(&mut generator, construction, spoilt))
        {
            sentence.id = format!("generated-{}", made.len() + 1);
            made.push((construction.name, sentence));
        }
    }
    made
}

fn sentence(generator: &mut Generator, construction: &Construction, spoilt: f32) -> Option<Sentence> {
    let mut clause = (construction.build)(generator)?;
    if construction.force == Force::Statement && generator.chance(REPORTED) {
        let predicate = generator.report(clause, 0.8)?;
        clause = generator.say(predicate)?;
    }
    // People often type neither the final mark nor the capital.
    let has_mark = clause.right.last().is_some_and(|last| last.word.deprel == "punct");
    if !has_mark && generator.chance(0.9) {
        let mark = if construction.force == Force::Question { "?" } else { "." };
        clause = clause.then("punct", phrase::Phrase::function_word(mark));
    }
    let mut words = linearise::words(clause);
    if construction.force == Force::Slip || generator.chance(spoilt) {
        faults::spoil(&mut words, generator);
    }
    let sentence = linearise::sentence(words, generator.chance(0.95));
    extract::convert(Language::English, &sentence).is_ok().then_some(sentence)
}
