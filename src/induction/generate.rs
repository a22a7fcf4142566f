//! Tag sequences from a toy grammar, for the page's live run.

use super::Sequence;
use crate::Language;
use crate::tree::{Upos, Word};

#[derive(Clone)]
enum Phrase {
    Clause,
    Relative,
    Argument,
    Oblique,
    Modifier,
    Single(Upos),
}

/// A dependent that a head takes with some probability.
type Slot = (Phrase, f32);

/// Sequences of 2 to 12 words, with the word order of the language and trees in the style of UD.
pub fn generate(language: Language, count: usize, seed: u64) -> Vec<Sequence> {
    let mut random = fastrand::Rng::with_seed(seed);
    let sentence = || {
        let mut words = Vec::new();
        grow(Phrase::Clause, language, &mut random, &mut words);
        Sequence { words, has_tree: true, ..Sequence::default() }
    };
    std::iter::repeat_with(sentence).filter(|it| (2..=12).contains(&it.words.len())).take(count).collect()
}

/// A phrase's head, and its slots to the left and to the right.
fn rule(
    phrase: Phrase,
    language: Language,
    random: &mut fastrand::Rng,
) -> (Upos, &'static [Slot], &'static [Slot]) {
    use Language::{English, Japanese};
    use Phrase::*;
    match (language, phrase) {
        (_, Single(tag)) => (tag, &[], &[]),
        (English, Clause) => (
            Upos::Verb,
            &[(Argument, 0.9), (Single(Upos::Aux), 0.3), (Single(Upos::Adv), 0.1)],
            &[(Argument, 0.55), (Oblique, 0.3), (Single(Upos::Adv), 0.1)],
        ),
        (English, Relative) => {
            (Upos::Verb, &[(Single(Upos::Pron), 1.0), (Argument, 0.4)], &[(Argument, 0.4)])
        }
        (English, Argument) if random.f32() < 0.4 => {
            (if random.bool() { Upos::Pron } else { Upos::Propn }, &[], &[])
        }
        (English, Argument) => (
            Upos::Noun,
            &[(Single(Upos::Det), 0.8), (Single(Upos::Adj), 0.3)],
            &[(Modifier, 0.12), (Relative, 0.1)],
        ),
        (English, Oblique | Modifier) => {
            (Upos::Noun, &[(Single(Upos::Adp), 1.0), (Single(Upos::Det), 0.7), (Single(Upos::Adj), 0.2)], &[])
        }
        (Japanese, Clause) => (
            Upos::Verb,
            &[(Argument, 0.8), (Oblique, 0.6), (Single(Upos::Adv), 0.2)],
            &[(Single(Upos::Aux), 0.5)],
        ),
        (Japanese, Relative) => (Upos::Verb, &[(Oblique, 0.8)], &[(Single(Upos::Aux), 0.2)]),
        (Japanese, Argument | Modifier) if random.f32() < 0.4 => {
            (if random.bool() { Upos::Pron } else { Upos::Propn }, &[], &[(Single(Upos::Adp), 1.0)])
        }
        (Japanese, Argument | Oblique | Modifier) => (
            Upos::Noun,
            &[(Relative, 0.1), (Modifier, 0.15), (Single(Upos::Adj), 0.25)],
            &[(Single(Upos::Adp), 1.0)],
        ),
    }
}

/// Appends the phrase's words, and gives its head.
fn grow(phrase: Phrase, language: Language, random: &mut fastrand::Rng, words: &mut Vec<Word>) -> usize {
    let (tag, left, right) = rule(phrase, language, random);
    let mut fill = |slots: &[Slot], words: &mut Vec<Word>| -> Vec<_> {
        let dependent = |(phrase, chance): &Slot| {
            (random.f32() < *chance).then(|| grow(phrase.clone(), language, random, words))
        };
        slots.iter().filter_map(dependent).collect()
    };
    let mut dependents = fill(left, words);
    let head = words.len();
    words.push(Word { upos: tag, ..Word::default() });
    dependents.extend(fill(right, words));
    dependents.into_iter().for_each(|dependent| words[dependent].head = Some(head));
    head
}
