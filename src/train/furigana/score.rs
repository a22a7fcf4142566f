//! Scores readings from raw text, against those that people gave a treebank.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::entries::is_kana;
use crate::analysis::Token;
use crate::analyzer::{Analyzer, Options};
use crate::furigana::kana;
use crate::language::Language;
use crate::tree::{Sentence, Word};

/// A form is a homograph if its commonest reading has less than this share of its uses in training.
const DOMINANT_SHARE: f64 = 0.9;

#[derive(Default)]
pub struct Tally {
    right: usize,
    all: usize,
}

impl Tally {
    fn add(&mut self, is_right: bool) {
        self.right += usize::from(is_right);
        self.all += 1;
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.2}% of {}", 100.0 * self.right as f64 / self.all.max(1) as f64, self.all)
    }
}

#[derive(Default)]
pub struct Score {
    pub with_kanji: Tally,
    pub homographs: Tally,
    /// Numbers written with digits.
    pub digits: Tally,
    /// A line for each wrong word: its form, the treebank's reading, ours, and the sentence.
    pub errors: Vec<String>,
}

/// The forms whose reading changes in context.
pub fn homographs(train: &[Sentence]) -> BTreeSet<&str> {
    let mut counts = BTreeMap::<&str, BTreeMap<&str, u32>>::new();
    for word in train.iter().flat_map(|sentence| &sentence.words) {
        if kana::has_kanji(&word.form) && is_kana(&word.reading) {
            *counts.entry(&word.form).or_default().entry(&word.reading).or_default() += 1;
        }
    }
    counts.retain(|_, readings| {
        let most = readings.values().copied().max().unwrap_or(0);
        f64::from(most) < DOMINANT_SHARE * f64::from(readings.values().sum::<u32>())
    });
    counts.into_keys().collect()
}

pub fn score(analyzer: &Analyzer, sentences: &[Sentence], homographs: &BTreeSet<&str>) -> Score {
    let options = Options { language: Some(Language::Japanese), ..Options::default() };
    let mut score = Score::default();
    for sentence in sentences {
        let text: String = sentence.words.iter().map(|word| word.form.as_str()).collect();
        let tokens = analyzer.analyze_sentence(&text, &options).map(|it| it.tokens).unwrap_or_default();
        for (words, reading) in stretches(&sentence.words, &tokens) {
            let is_right = is_read_as(words, &reading);
            // A word that the treebank leaves unread cannot be scored.
            for word in words.iter().filter(|word| word.reading.split('/').all(is_kana)) {
                if kana::has_kanji(&word.form) {
                    score.with_kanji.add(is_right);
                } else if word.form.contains(char::is_numeric) {
                    score.digits.add(is_right);
                } else {
                    continue;
                }
                if homographs.contains(word.form.as_str()) {
                    score.homographs.add(is_right);
                }
                if !is_right {
                    score.errors.push(format!("{}\t{}\t{reading}\t{text}", word.form, word.reading));
                }
            }
        }
    }
    score
}

/// The shortest runs of words at whose ends we cut too, each with our reading of it.
fn stretches<'a>(words: &'a [Word], tokens: &[Token]) -> Vec<(&'a [Word], String)> {
    let (mut stretches, mut reading) = (Vec::new(), String::new());
    let (mut tokens, mut first, mut end) = (tokens.iter().peekable(), 0, 0);
    for (index, word) in words.iter().enumerate() {
        end += word.form.chars().count();
        let mut is_cut = index + 1 == words.len();
        while let Some(token) = tokens.next_if(|token| token.end <= end) {
            reading += token.reading.as_deref().unwrap_or_default();
            is_cut |= token.end == end;
        }
        if is_cut {
            stretches.push((&words[first..=index], std::mem::take(&mut reading)));
            first = index + 1;
        }
    }
    stretches
}

/// Where a treebank gives several readings, as `a/b`, any will do.
fn is_read_as(words: &[Word], reading: &str) -> bool {
    let Some((word, others)) = words.split_first() else { return reading.is_empty() };
    let mut rests = word.reading.split('/').filter_map(|given| reading.strip_prefix(&kana::hiragana(given)));
    rests.any(|rest| is_read_as(others, rest))
}
