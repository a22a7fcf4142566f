//! Hard English sentences, recombined from training trees.
//!
//! Words, verb frames and short noun phrases come from the treebank, and meet at random. The result
//! is grammatical and mostly senseless, so that a model can only get it right by its syntax.

mod clause;
mod constructions;
mod generator;
mod inflection;
mod noun_phrase;
mod phrase;
mod relative;
#[cfg(test)]
mod tests;
mod vocabulary;

use fastrand::Rng;

use crate::extract;
use crate::language::Language;
use crate::tree::Sentence;
use constructions::Construction;
use generator::Generator;
use vocabulary::Vocabulary;

/// Tries for each sentence. One fails if the treebank lacks a word or form that it needs.
const ATTEMPTS: usize = 50;

/// Sentences to train on: `count` of them, unless the treebank is too small to make them from.
pub fn generate(train: &[Sentence], count: usize, seed: u64) -> Vec<Sentence> {
    let made = make(Vocabulary::collect(train, false), constructions::TAUGHT.iter(), count, seed);
    made.into_iter().map(|(_, sentence)| sentence).collect()
}

/// Sentences to test on, each with the name of its construction. [`generate`] uses none of their
/// nouns, names, adjectives and plain verbs, and none of the constructions whose names start `unseen`.
pub fn held_out(train: &[Sentence], count: usize, seed: u64) -> Vec<(&'static str, Sentence)> {
    let all = constructions::TAUGHT.iter().chain(constructions::UNSEEN);
    make(Vocabulary::collect(train, true), all, count, seed)
}

fn make(
    words: Vocabulary,
    constructions: impl Iterator<Item = &'static Construction>,
    count: usize,
    seed: u64,
) -> Vec<(&'static str, Sentence)> {
    let mut generator = Generator { words, random: Rng::with_seed(seed) };
    let urn: Vec<_> = constructions.flat_map(|one| std::iter::repeat_n(one, one.weight)).collect();
    let mut made = Vec::new();
    for _ in 0..count.saturating_mul(2) {
        if made.len() == count {
            break;
        }
        let construction = urn[generator.random.usize(..urn.len())];
        if let Some(mut sentence) = (0..ATTEMPTS).find_map(|_| sentence(&mut generator, construction)) {
            sentence.id = format!("generated-{}", made.len() + 1);
            made.push((construction.name, sentence));
        }
    }
    made
}

fn sentence(generator: &mut Generator, construction: &Construction) -> Option<Sentence> {
    let mut clause = (construction.build)(generator)?;
    // People often type neither the final mark nor the capital.
    if generator.chance(0.9) {
        let mark = if construction.name.contains("question") { "?" } else { "." };
        clause = clause.then("punct", phrase::Phrase::function_word(mark));
    }
    let sentence = clause.into_sentence(generator.chance(0.95));
    extract::convert(Language::English, &sentence).is_ok().then_some(sentence)
}
