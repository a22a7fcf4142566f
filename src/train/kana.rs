//! Sentences respelt in kana, as beginners' textbooks write them.

use std::collections::BTreeMap;

use crate::furigana::kana::{Spelling, is_hiragana};
use crate::tree::{Sentence, Word};

/// How the treebanks read the stem of each lemma.
pub struct Readings(BTreeMap<Stem, String>);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Stem {
    lemma: String,
    spelling: String,
    /// 来る changes its stem's sound with its form.
    conjugation_form: Option<String>,
}

impl Stem {
    fn of(word: &Word, spelling: Spelling) -> Self {
        let is_irregular = word.conjugation_type.starts_with("カ変");
        Self {
            lemma: word.lemma.clone(),
            spelling: spelling.stem.into(),
            conjugation_form: is_irregular.then(|| word.conjugation_form.clone()),
        }
    }
}

impl Readings {
    pub fn count(sentences: &[Sentence]) -> Self {
        let mut counts = BTreeMap::<Stem, BTreeMap<&str, usize>>::new();
        for word in sentences.iter().flat_map(|sentence| &sentence.words) {
            let Some(spelling) = Spelling::of(&word.form) else { continue };
            let reading = word.reading.strip_suffix(spelling.okurigana).unwrap_or_default();
            if !reading.is_empty() && reading.chars().all(is_hiragana) {
                *counts.entry(Stem::of(word, spelling)).or_default().entry(reading).or_default() += 1;
            }
        }
        let commonest = |(stem, readings): (Stem, BTreeMap<&str, usize>)| {
            Some((stem, readings.into_iter().max_by_key(|&(_, count)| count)?.0.to_owned()))
        };
        Self(counts.into_iter().filter_map(commonest).collect())
    }

    /// Each word without its kanji, if all of them have a known reading. Katakana stays.
    pub fn respell(&self, sentence: &Sentence) -> Option<Vec<String>> {
        let respelt = |word: &Word| match Spelling::of(&word.form) {
            Some(spelling) => Some(self.0.get(&Stem::of(word, spelling))?.clone() + spelling.okurigana),
            None => Some(word.form.clone()),
        };
        sentence.words.iter().map(respelt).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sentence(words: &[[&str; 3]]) -> Sentence {
        let word = |&[form, lemma, reading]: &[&str; 3]| Word {
            form: form.into(),
            lemma: lemma.into(),
            reading: reading.into(),
            ..Word::default()
        };
        Sentence { words: words.iter().map(word).collect(), ..Sentence::default() }
    }

    #[test]
    fn a_stem_keeps_its_reading_in_other_forms_of_its_own_lemma() {
        let readings =
            Readings::count(&[sentence(&[["行く", "行く", "いく"], ["行う", "行う", "おこなう"]])]);
        let respelt = |lemma| readings.respell(&sentence(&[["パリ", "パリ", ""], ["行った", lemma, ""]]));
        assert_eq!(respelt("行く").unwrap(), ["パリ", "いった"]);
        assert_eq!(respelt("行う").unwrap(), ["パリ", "おこなった"]);
        assert_eq!(respelt("行る"), None);
    }
}
