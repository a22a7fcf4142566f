//! Training the Japanese segmenter: an averaged perceptron with a margin, over the lattice.

mod colloquial;
mod dictionary;

use std::path::Path;

use super::kana::Readings;
use super::{generate, raw};
use crate::corpus::file::FileError;
use crate::model::segmenter::cuts::Marked;
use crate::model::segmenter::lattice::{self, Lattice, Node, WEIGHTS};
use crate::model::segmenter::lexicon::Lexicon;
use crate::model::segmenter::{FORMAT, Stored};
use crate::text::Letters;
use crate::tree::Sentence;
use dictionary::Dictionary;

const EPOCHS: usize = 10;
/// What a wrong word gains during training, in updates.
const MARGIN: i64 = 12;
/// One sentence in so many is also shown in kana, as beginners' textbooks write.
const KANA_EVERY: usize = 4;
/// Generated sentences, which are short and plain like theirs, all in kana and one in so many as written.
const GENERATED: usize = 12_000;
const WRITTEN_EVERY: usize = 3;
/// One sentence in so many is also shown as it might be spoken.
const SPOKEN_EVERY: usize = 15;
/// Stored steps for each update, and the least that is kept.
const STEPS: f64 = 2.0;
const LEAST: f64 = 0.7;

static NO_WEIGHTS: [i8; WEIGHTS] = [0; WEIGHTS];

/// The segmenter's file.
pub fn train(data: &Path, sentences: &[Sentence], seed: u64) -> Result<Vec<u8>, FileError> {
    let path = data.join("ja/jumandic/jumandic-csv.tar.xz");
    let mut dictionary = Dictionary::read(&path)?;
    dictionary.add_treebank(sentences);
    dictionary.add_raw(&raw::files(&data.join("ja"))?)?;
    let generated = generate::japanese::generate(sentences, GENERATED, seed);
    fit(&dictionary, sentences, &generated, seed)
        .ok_or_else(|| FileError::new(&path, "the dictionary has too many classes"))
}

fn fit(
    dictionary: &Dictionary,
    sentences: &[Sentence],
    generated: &[Sentence],
    seed: u64,
) -> Option<Vec<u8>> {
    let words = dictionary.words();
    let lexicon = Lexicon::new(&words)?;
    let classes = lattice::coarse_classes(&lexicon);
    let readings = Readings::count(sentences);
    let in_kana = sentences.iter().step_by(KANA_EVERY).chain(generated);
    let respelt = in_kana
        .filter_map(|sentence| readings.respell(sentence))
        .map(|forms| mark(&forms.concat(), forms.iter().map(String::as_str)));
    let written = sentences
        .iter()
        .chain(generated.iter().step_by(WRITTEN_EVERY))
        .map(|sentence| mark(&sentence.text, sentence.words.iter().map(|word| word.form.as_str())));
    let mut random = fastrand::Rng::with_seed(seed);
    let spoken = sentences.iter().chain(generated).skip(1).step_by(SPOKEN_EVERY).map(|sentence| {
        let as_written = || sentence.words.iter().map(|word| word.form.clone()).collect();
        let forms = readings.respell(sentence).filter(|_| random.bool()).unwrap_or_else(as_written);
        let forms = colloquial::respell(&forms, &mut random);
        mark(&forms.concat(), forms.iter().map(String::as_str))
    });
    let texts: Vec<_> = written.chain(respelt).chain(spoken).collect();
    let mut examples: Vec<_> =
        texts.iter().map(|(marked, bounds)| example(marked, bounds, &lexicon, &classes)).collect();

    // `lags` holds each change times its moment, from which the average follows.
    let (mut weights, mut lags, mut moment) = (vec![0i32; WEIGHTS], vec![0i64; WEIGHTS], 0);
    for _ in 0..EPOCHS {
        random.shuffle(&mut examples);
        for (lattice, gold) in &examples {
            let found = lattice.best(&weights, |node| if gold.contains(node) { 0 } else { MARGIN });
            for (path, change) in [(gold, 1), (&found, -1)].into_iter().filter(|_| found != *gold) {
                for feature in lattice.features(path) {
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

/// A text, and the letters that its words start and end at.
fn mark<'a>(text: &str, forms: impl IntoIterator<Item = &'a str>) -> (Marked, Vec<usize>) {
    let mut bounds = vec![0];
    for form in forms {
        bounds.push(bounds[bounds.len() - 1] + Letters::new(form).len());
    }
    (Marked::new(&Letters::new(text)), bounds)
}

/// The lattice, and its path that has the most gold words: the gold path itself may be missing.
fn example<'a>(
    marked: &'a Marked,
    bounds: &[usize],
    lexicon: &Lexicon,
    classes: &[u64],
) -> (Lattice<'a>, Vec<Node>) {
    let lattice = Lattice::new(marked, lexicon, classes);
    let is_gold = |node: &Node| {
        bounds.windows(2).any(|word| word == [marked.places[node.start], marked.places[node.end]])
    };
    let path = lattice.best(&NO_WEIGHTS, |node| if is_gold(node) { 2 } else { -1 });
    (lattice, path)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::segmenter::Segmenter;
    use crate::tree::Word;

    fn small_model() -> Vec<u8> {
        let mut dictionary = Dictionary::default();
        for (surface, reading) in
            [("猫", "ねこ"), ("ねこ", "ねこ"), ("子猫", "こねこ"), ("子", "こ"), ("魚", "さかな")]
        {
            dictionary.add_row(
                "ContentW.csv",
                &format!("{surface},0,0,5000,名詞,普通名詞,*,*,{surface},{reading},*"),
            );
        }
        dictionary.add_row("Postp.csv", "と,0,0,4000,助詞,格助詞,*,*,と,と,*");
        dictionary.add_row("Wikipedia.csv", "山猫,0,0,7000,名詞,普通名詞,*,*,山猫,山猫,*");
        let sentence = |words: &str| Sentence {
            text: words.replace(' ', ""),
            words: words.split(' ').map(|form| Word { form: form.into(), ..Word::default() }).collect(),
            ..Sentence::default()
        };
        fit(&dictionary, &["猫 と 魚", "子猫 と 猫 と 子", "魚 と 山猫"].map(sentence), &[], 1).unwrap()
    }

    #[test]
    fn training_repeats_exactly_and_learns() {
        let bytes = small_model();
        assert_eq!(bytes, small_model());
        let segmenter = Segmenter::from_bytes(&bytes).unwrap();
        assert_eq!(segmenter.words("魚と子猫"), [0..3, 3..6, 6..12]);
        assert_eq!(segmenter.classes("と").collect::<Vec<_>>(), ["助詞,格助詞,*"]);
        assert_eq!(segmenter.classes("山猫").count(), 0);
    }
}
