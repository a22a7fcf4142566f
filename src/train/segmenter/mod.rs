//! Training the Japanese segmenter: an averaged perceptron with a margin, over the lattice.

mod dictionary;

use std::path::Path;

use crate::corpus::file::FileError;
use crate::model::segmenter::lattice::{self, Lattice, Node, WEIGHTS};
use crate::model::segmenter::lexicon::{Lexicon, Words};
use crate::model::segmenter::{FORMAT, Stored, cuts};
use crate::text::Letters;
use crate::tree::Sentence;

const EPOCHS: usize = 10;
/// What a wrong word gains during training, in updates.
const MARGIN: i64 = 12;
/// Stored steps for each update, and the least that is kept.
const STEPS: f64 = 2.0;
const LEAST: f64 = 0.7;

static NO_WEIGHTS: [i8; WEIGHTS] = [0; WEIGHTS];

/// The segmenter's file.
pub fn train(data: &Path, sentences: &[Sentence], seed: u64) -> Result<Vec<u8>, FileError> {
    let path = data.join("ja/jumandic/jumandic-csv.tar.xz");
    fit(dictionary::read(&path)?, sentences, seed)
        .ok_or_else(|| FileError::new(&path, "the dictionary has too many classes"))
}

fn fit(words: Words, sentences: &[Sentence], seed: u64) -> Option<Vec<u8>> {
    let lexicon = Lexicon::new(&words)?;
    let classes = lattice::coarse_classes(&lexicon);
    let letters: Vec<_> = sentences.iter().map(|sentence| Letters::new(&sentence.text)).collect();
    let mut examples: Vec<_> = sentences
        .iter()
        .zip(&letters)
        .map(|(sentence, letters)| example(sentence, letters, &lexicon))
        .collect();

    // `lags` holds each change times its moment, from which the average follows.
    let (mut weights, mut lags, mut moment) = (vec![0i32; WEIGHTS], vec![0i64; WEIGHTS], 0);
    let mut random = fastrand::Rng::with_seed(seed);
    for _ in 0..EPOCHS {
        random.shuffle(&mut examples);
        for (lattice, gold) in &examples {
            let found = lattice.best(&weights, &classes, |node| if gold.contains(node) { 0 } else { MARGIN });
            for (path, change) in [(gold, 1), (&found, -1)].into_iter().filter(|_| found != *gold) {
                for feature in lattice.features(path, &classes) {
                    weights[feature] += change;
                    lags[feature] += i64::from(change) * moment;
                }
            }
            moment += 1;
        }
    }
    let averages =
        weights.into_iter().zip(lags).map(|(weight, lag)| f64::from(weight) - lag as f64 / moment as f64);
    let weights = averages
        .map(|average| if average.abs() < LEAST { 0 } else { (average * STEPS).round() as i8 })
        .collect();
    Some(FORMAT.pack(&Stored { words, weights }))
}

/// The lattice, and its path that has the most gold words: the gold path itself may be missing.
fn example<'a>(sentence: &Sentence, letters: &'a Letters, lexicon: &Lexicon) -> (Lattice<'a>, Vec<Node>) {
    let lattice = Lattice::new(&letters.chars, &cuts(letters), lexicon);
    let mut bounds = vec![0];
    for word in &sentence.words {
        bounds.push(bounds[bounds.len() - 1] + Letters::new(&word.form).chars.len());
    }
    let is_gold = |node: &Node| bounds.windows(2).any(|word| word == [node.start, node.end]);
    let path = lattice.best(&NO_WEIGHTS, &vec![0; lexicon.sets()], |node| if is_gold(node) { 2 } else { -1 });
    (lattice, path)
}
