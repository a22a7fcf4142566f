//! The two tag sets, with their parts of speech.

use std::ops::Range;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::checkpoints::Checkpoints;
use super::rounding::rounded;
use crate::corpus::file::{self, FileError};
use crate::corpus::{Treebank, redwoods};
use crate::language::Language;
use crate::supertag;
use crate::{extract, text, tree};

/// A word seen at most this often in training is rare.
const RARE: u32 = 3;

/// Penn tags for the words of a sentence.
pub type Tagger<'a> = &'a (dyn Fn(&[&str]) -> Vec<String> + Sync);

#[derive(Hash)]
pub struct Sentence {
    /// Normalised, in lower case.
    pub forms: Vec<String>,
    /// Empty if the corpus has none.
    pub gold_pos: Vec<String>,
    pub predicted_pos: Vec<String>,
    pub labels: Vec<Option<String>>,
}

#[derive(Hash)]
pub struct TagSet {
    pub name: &'static str,
    pub train: Vec<Sentence>,
    pub dev: Vec<Sentence>,
    pub test: Vec<Sentence>,
}

/// What gets a lexical type.
#[derive(Clone, Copy)]
pub enum Unit {
    /// An item of Redwoods, with the part of speech of our first word in it.
    Item,
    /// One of our words, with the type of the item that it starts in.
    Word,
}

impl Sentence {
    pub fn pos(&self, gold: bool) -> &[String] {
        if gold { &self.gold_pos } else { &self.predicted_pos }
    }
}

impl TagSet {
    fn read(
        name: &'static str,
        split: impl Fn(&str) -> Result<Vec<Sentence>, FileError>,
    ) -> Result<Self, FileError> {
        Ok(Self { name, train: split("train")?, dev: split("dev")?, test: split("test")? })
    }

    pub fn has_gold_pos(&self) -> bool {
        self.train.iter().any(|sentence| !sentence.gold_pos.is_empty())
    }
}

/// Tells whether a word is rare in these sentences.
pub fn rare_in<'a>(sentences: impl IntoIterator<Item = &'a Sentence>) -> impl Fn(&str) -> bool {
    let mut counts = FxHashMap::<&str, u32>::default();
    for form in sentences.into_iter().flat_map(|sentence| &sentence.forms) {
        *counts.entry(form).or_default() += 1;
    }
    move |form| counts.get(form).is_none_or(|&count| count <= RARE)
}

/// Our templates on EWT, and the tagger's accuracy on its test set.
pub fn ewt(data: &Path, tagger: Tagger, checkpoints: &Checkpoints) -> Result<(TagSet, f64), FileError> {
    let tag_set = TagSet::read("EWT", |split| {
        let path = plain_or_packed(data.join(format!("en/ud-ewt/{split}.conllu")));
        let Treebank { sentences, malformed } = Treebank::read(&path)?;
        if let Some(malformed) = malformed.first() {
            return Err(FileError::new(&path, malformed));
        }
        let words: Vec<_> = sentences
            .iter()
            .map(|sentence| sentence.words.iter().map(|word| &*word.form).collect())
            .collect();
        let tags = tag(&path, &words, tagger, checkpoints)?;
        let sentence = |(sentence, predicted_pos): (tree::Sentence, _)| Sentence {
            forms: sentence.words.iter().map(|word| fold(&word.form)).collect(),
            gold_pos: sentence.words.iter().map(|word| word.xpos.to_string()).collect(),
            predicted_pos,
            labels: templates(sentence),
        };
        Ok(sentences.into_par_iter().zip(tags).map(sentence).collect())
    })?;
    let tags = tag_set.test.iter().flat_map(|sentence| sentence.gold_pos.iter().zip(&sentence.predicted_pos));
    let right = tags.clone().filter(|(gold, predicted)| gold == predicted).count();
    let accuracy = rounded(100.0 * right as f64 / tags.count().max(1) as f64);
    Ok((tag_set, accuracy))
}

/// The lexical types of Redwoods. The parts of speech are the tagger's, which sees only the text.
pub fn redwoods(
    data: &Path,
    unit: Unit,
    tagger: Tagger,
    checkpoints: &Checkpoints,
) -> Result<TagSet, FileError> {
    TagSet::read("Redwoods", |split| {
        let path = plain_or_packed(data.join(format!("en/erg-redwoods/{split}.tsv")));
        let sentences = redwoods::read(&file::read(&path)?).map_err(|error| FileError::new(&path, error))?;
        let spans: Vec<_> = sentences.iter().map(|sentence| text::english::words(&sentence.text)).collect();
        let words: Vec<_> = (sentences.iter().zip(&spans))
            .map(|(sentence, spans)| spans.iter().map(|span| &sentence.text[span.clone()]).collect())
            .collect();
        let tags = tag(&path, &words, tagger, checkpoints)?;
        let parts = sentences.iter().zip(&spans).zip(&tags);
        Ok(parts.map(|((sentence, spans), tags)| align(sentence, spans, tags, unit)).collect())
    })
}

fn align(sentence: &redwoods::Sentence, words: &[Range<usize>], tags: &[String], unit: Unit) -> Sentence {
    let overlap = |a: &Range<usize>, b: &Range<usize>| a.start < b.end && b.start < a.end;
    let row = |span: &Range<usize>, word: Option<usize>, item: Option<&redwoods::Item>| {
        let pos = word.map(|word| tags[word].clone()).unwrap_or_default();
        (fold(&sentence.text[span.clone()]), pos, item.and_then(|item| item.lexical_type.clone()))
    };
    let items = || sentence.items.iter();
    let (forms, predicted_pos, labels) = match unit {
        Unit::Item => items()
            .map(|item| row(&item.span, words.iter().position(|word| overlap(word, &item.span)), Some(item)))
            .collect(),
        Unit::Word => (words.iter().enumerate())
            .map(|(index, word)| row(word, Some(index), items().find(|item| overlap(word, &item.span))))
            .collect(),
    };
    Sentence { forms, gold_pos: Vec::new(), predicted_pos, labels }
}

/// Tags sentences, unless this tagger has done so before.
pub fn tag(
    source: &Path,
    sentences: &[Vec<&str>],
    tagger: Tagger,
    checkpoints: &Checkpoints,
) -> Result<Vec<Vec<String>>, FileError> {
    const SENTENCES_A_STAGE: usize = 20_000;
    let tag = |sentences: &[Vec<&str>]| sentences.par_iter().map(|words| tagger(words)).collect::<Vec<_>>();
    let name = |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let source = format!("{}/{}", source.parent().map(name).unwrap_or_default(), name(source));
    let mut tags = Vec::new();
    for (part, sentences) in sentences.chunks(SENTENCES_A_STAGE).enumerate() {
        // A sample of its work stands for the tagger, which may have been trained again.
        let inputs = (sentences, tag(&sentences[..sentences.len().min(100)]));
        tags.extend(
            checkpoints.stage(&format!("tagging {source}, part {}", part + 1), &inputs, || tag(sentences))?,
        );
    }
    Ok(tags)
}

fn plain_or_packed(path: PathBuf) -> PathBuf {
    if path.exists() { path } else { path.with_added_extension("xz") }
}

/// No word of a sentence that cannot be converted has a template.
fn templates(mut sentence: tree::Sentence) -> Vec<Option<String>> {
    sentence.make_projective();
    let Ok(derivation) = extract::convert(Language::English, &sentence) else {
        return vec![None; sentence.words.len()];
    };
    supertag::extract(Language::English, &sentence, &derivation).into_iter().map(Some).collect()
}

pub fn fold(word: &str) -> String {
    text::normalize(word).to_lowercase()
}
