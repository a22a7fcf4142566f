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

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::extract::japanese::samples::sentence;
    use crate::tree::Juman;

    /// Made-up verbal nouns and nouns, enough for both sides of the split.
    fn treebank() -> Vec<Sentence> {
        let mut train = Vec::new();
        for letter in '亜'..'仟' {
            for (kind, frame) in
                ["者+たち+が>1:ガ", "者+を>1:ヲ", "者+に>1:ニ", "走る+と>1:ト"].into_iter().enumerate()
            {
                let mut tree = sentence(&format!("{frame} 報告+した"));
                for word in tree.words.iter_mut().filter(|word| word.xpos.juman() == Some(Juman::Noun)) {
                    word.form = format!("{letter}{}{}", ['甲', '乙', '丙', '丁'][kind], word.form);
                    word.lemma = word.form.clone();
                }
                train.extend([tree.clone(), tree]);
            }
        }
        train
    }

    #[test]
    fn a_seed_gives_the_same_sentences_and_some_are_deep() {
        let (train, depth) = (treebank(), |s: &Sentence| s.words.iter().filter(|w| w.form == "と").count());
        let sentences = generate(&train, 200, 1);
        assert_eq!(sentences.len(), 200);
        assert_eq!(sentences, generate(&train, 200, 1));
        assert!(sentences.iter().any(|s| depth(s) == 2 && s.bunsetsu[0].head == Some(s.bunsetsu.len() - 1)));
    }

    #[test]
    fn held_out_words_are_never_generated() {
        let train = treebank();
        let nouns = |sentences: Vec<Sentence>| -> BTreeSet<_> {
            let forms = sentences.into_iter().flat_map(|sentence| sentence.words).map(|word| word.form);
            forms.filter(|form| form.ends_with('者') || form.ends_with("報告")).collect()
        };
        let (names, held): (Vec<_>, _) = held_out(&train, 200, 2).into_iter().unzip();
        assert!(names.iter().any(|name| name.starts_with("unseen")));
        assert!(nouns(held).is_disjoint(&nouns(generate(&train, 500, 1))));
    }
}
