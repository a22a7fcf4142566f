//! Makes and scores the file of Japanese readings.

mod cues;
mod entries;
mod jumandic;
mod kanji;
pub mod score;
mod weights;

use std::collections::BTreeSet;
use std::path::Path;

use crate::corpus::file::FileError;
use crate::furigana::kana::Spelling;
use crate::furigana::{self, FORMAT, Stored};
use crate::language::Language;
use crate::train::recipe::Recipe;
use crate::tree::Sentence;
use entries::Entries;

/// The file, from jumandic and the training splits under `data`.
pub fn train(data: &Path) -> Result<Vec<u8>, FileError> {
    let recipe = Recipe::of(Language::Japanese);
    let entries = jumandic::read(&recipe.folder(data).join("jumandic/jumandic-csv.tar.xz"))?;
    Ok(learn(entries, recipe.trees(data, "train")?))
}

fn learn(mut entries: Entries, mut sentences: Vec<Sentence>) -> Vec<u8> {
    sentences.iter_mut().for_each(|sentence| furigana::normalize_words(&mut sentence.words));
    let kanji = kanji::table(&entries);
    entries.add_corpus(&sentences);
    let weights = weights::learn(&entries.lexicon(), &sentences);
    let words = sentences.iter().flat_map(|sentence| &sentence.words);
    let seen: BTreeSet<_> = words.filter_map(|word| Spelling::of(&word.form)).map(|it| it.stem).collect();
    entries.drop_regular(&kanji, &seen);
    FORMAT.pack(&Stored { lexicon: entries.columns(), kanji, cues: cues::all(), weights })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::corpus::knp;
    use crate::furigana::Furigana;

    fn sentence(noun: &str, reading: &str) -> Sentence {
        let text = format!(
            "* 1D\n{noun} {noun} {noun} 名詞 6 普通名詞 1 * 0 * 0\n\
             * -1D\n角 {reading} 角 名詞 6 普通名詞 1 * 0 * 0\nEOS\n"
        );
        knp::read(&text).next().unwrap().unwrap()
    }

    #[test]
    fn the_context_of_a_homograph_is_learnt() {
        let mut entries = Entries::default();
        for reading in ["かど", "つの"] {
            jumandic::add_row(
                &mut entries,
                "ContentW.csv",
                &format!("角,0,0,0,名詞,普通名詞,*,*,角,{reading},"),
            );
        }
        let examples = [sentence("まち", "かど"), sentence("しか", "つの")];
        let file = learn(entries, examples.iter().cycle().take(20).cloned().collect());
        let furigana = Furigana::from_bytes(&file).unwrap();
        for example in examples {
            assert_eq!(furigana.pronounce(example.words.clone())[1].reading, example.words[1].reading);
        }
    }
}
