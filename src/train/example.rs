//! Training sentences: first with their labels as strings, then as indices.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::ccg::Category;
use crate::extract;
use crate::language::Language;
use crate::model::features::Features;
use crate::model::labels::{self, Labels, Task};
use crate::model::network::Key;
use crate::supertag;
use crate::text;
use crate::tree::{Sentence, Unit};

/// Rarer features and labels are left out.
const LEAST_WORD_COUNT: usize = 2;
const LEAST_AFFIX_COUNT: usize = 8;
const LEAST_LABEL_COUNT: usize = 3;

/// A sentence with the labels that its source gives.
#[derive(Default)]
pub struct Example {
    /// Normalised.
    pub forms: Vec<String>,
    /// For each word, in the order of [`Task::ALL`].
    labels: Vec<[Option<String>; 5]>,
    units: Vec<Unit>,
    /// The root heads itself.
    heads: Vec<usize>,
    relations: Vec<String>,
}

impl Example {
    /// From a projective tree. One that the grammar cannot convert still teaches tags and arcs.
    pub fn from_tree(language: Language, sentence: &Sentence) -> Self {
        let mut example = Self::default();
        for word in &sentence.words {
            let (form, mut labels) = (text::normalize(&word.form), <[Option<String>; 5]>::default());
            labels[Task::Tag as usize] = Some(labels::encode_tags(word));
            labels[Task::Lemma as usize] =
                (word.lemma != "_").then(|| labels::encode_lemma(&form, &text::normalize(&word.lemma)));
            example.forms.push(form);
            example.labels.push(labels);
        }
        if let Ok(derivation) = extract::convert(language, sentence) {
            let templates = supertag::extract(language, sentence, &derivation);
            for ((word, category), template) in derivation.leaves().zip(templates) {
                example.labels[word][Task::Category as usize] = Some(category.to_string());
                example.labels[word][Task::Template as usize] = Some(template);
            }
        }
        for (index, bunsetsu) in sentence.bunsetsu.iter().enumerate() {
            let words = bunsetsu.start..bunsetsu.end;
            for word in words.clone() {
                example.labels[word][Task::Bunsetsu as usize] =
                    Some(if word == words.start { "B" } else { "I" }.into());
            }
            example.units.push(Unit::bunsetsu(bunsetsu, &sentence.words));
            example.heads.push(bunsetsu.head.unwrap_or(index));
            example.relations.push(bunsetsu.kind.letter().into());
        }
        for (index, word) in sentence.words.iter().enumerate().filter(|_| sentence.bunsetsu.is_empty()) {
            example.units.push(Unit::word(index));
            example.heads.push(word.head.unwrap_or(index));
            example.relations.push(word.deprel.clone());
        }
        example
    }

    /// From words that have categories alone.
    pub fn from_categories(words: &[(String, Option<Category>)]) -> Self {
        let labels = |category: &Option<Category>| {
            Task::ALL
                .map(|task| category.as_ref().filter(|_| task == Task::Category).map(Category::to_string))
        };
        Self {
            forms: words.iter().map(|(form, _)| text::normalize(form)).collect(),
            labels: words.iter().map(|(_, category)| labels(category)).collect(),
            ..Self::default()
        }
    }
}

/// The features and labels that a model knows.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Vocabulary {
    /// Sorted, as is each list of labels.
    pub features: Vec<Key>,
    counts: Vec<usize>,
    pub labels: Labels,
}

#[derive(Clone)]
pub struct Encoded {
    pub words: Vec<EncodedWord>,
    pub tree: Tree,
    /// Whether the last word is a full stop or the like, which the tree can do without.
    ends_in_stop: bool,
}

#[derive(Clone)]
pub struct EncodedWord {
    /// Each embedding's row, and how much more often than others it is dropped for being rare.
    pub features: Vec<(usize, f32)>,
    pub raw: Option<usize>,
    pub labels: [Option<usize>; 5],
}

#[derive(Clone, Default)]
pub struct Tree {
    pub units: Vec<Unit>,
    pub heads: Vec<usize>,
    pub relations: Vec<Option<usize>>,
}

impl Vocabulary {
    /// Generated sentences add labels, but no features: their words are counted already.
    pub fn new(real: &[Example], generated: &[Example], features: &impl Fn(&str) -> Features) -> Self {
        let mut counts = FxHashMap::<Key, (usize, usize)>::default();
        for form in real.iter().flat_map(|example| &example.forms) {
            for (place, key) in features(form).keys.into_iter().enumerate() {
                counts
                    .entry(key)
                    .or_insert((0, if place == 0 { LEAST_WORD_COUNT } else { LEAST_AFFIX_COUNT }))
                    .0 += 1;
            }
        }
        let mut kept: Vec<_> = counts.into_iter().filter(|(_, (count, least))| count >= least).collect();
        kept.sort_unstable();
        let examples = || real.iter().chain(generated);
        let of_task = |task: Task| {
            frequent(examples().flat_map(|e| &e.labels).filter_map(|labels| labels[task as usize].as_ref()))
        };
        let labels = Labels {
            tasks: Task::ALL.map(of_task),
            relations: frequent(examples().flat_map(|e| &e.relations)),
        };
        let (features, counts) = kept.into_iter().map(|(key, (count, _))| (key, count)).unzip();
        Self { features, counts, labels }
    }

    pub fn encode(&self, example: &Example, features: &impl Fn(&str) -> Features) -> Encoded {
        let word = |(form, labels): (&String, &[Option<String>; 5])| {
            let Features { keys, raw } = features(form);
            let rows = keys.iter().filter_map(|key| self.features.binary_search(key).ok());
            EncodedWord {
                features: rows.map(|row| (row, 1.0 / (1.0 + self.counts[row] as f32))).collect(),
                raw,
                labels: Task::ALL
                    .map(|task| self.labels.of(task).binary_search(labels[task as usize].as_ref()?).ok()),
            }
        };
        let relations =
            example.relations.iter().map(|label| self.labels.relations.binary_search(label).ok()).collect();
        let last = example.forms.len() - 1;
        let is_needed = example.heads.iter().any(|&head| example.units[head].content == last);
        Encoded {
            words: example.forms.iter().zip(&example.labels).map(word).collect(),
            tree: Tree { units: example.units.clone(), heads: example.heads.clone(), relations },
            ends_in_stop: last > 0 && !is_needed && [".", "?", "。"].contains(&example.forms[last].as_str()),
        }
    }
}

impl Encoded {
    /// People often type a sentence without its full stop, which edited text seldom does.
    pub fn drop_final_stop(&mut self) {
        if std::mem::take(&mut self.ends_in_stop) {
            self.words.pop();
            let Tree { units, heads, relations } = &mut self.tree;
            units.retain(|unit| unit.content < self.words.len());
            heads.truncate(units.len());
            relations.truncate(units.len());
            units.iter_mut().for_each(|unit| unit.last = unit.last.min(self.words.len() - 1));
        }
    }
}

fn frequent<'a>(labels: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut counts = std::collections::BTreeMap::<&String, usize>::new();
    labels.for_each(|label| *counts.entry(label).or_default() += 1);
    counts
        .into_iter()
        .filter(|&(_, count)| count >= LEAST_LABEL_COUNT)
        .map(|(label, _)| label.clone())
        .collect()
}
