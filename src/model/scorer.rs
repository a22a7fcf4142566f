//! A language's model file, and the scores that it gives a sentence.

use serde::{Deserialize, Serialize};

use super::container::{Format, ModelError};
use super::features::RawWords;
use super::labels::{Labels, Task, decode_lemma, decode_tags};
use super::network::{self, Network, Table, math};
use super::segmenter::Segmenter;
use crate::ccg::Category;
use crate::language::Language;
use crate::tree::{ArcScores, Unit, Word};

pub const FORMAT: Format = Format { magic: b"KOZUEnet", version: 1 };

/// The contents of a model file.
#[derive(Serialize, Deserialize)]
pub struct Stored {
    pub language: Language,
    pub labels: Labels,
    pub raw: RawWords,
    pub embeddings: Table,
    pub network: Network,
}

pub struct Scorer {
    stored: Stored,
    categories: Vec<Category>,
}

impl Scorer {
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ModelError> {
        let stored: Stored = FORMAT.unpack(bytes)?;
        let Stored { language, labels, raw, embeddings, network } = &stored;
        let is_needed = |task| task != Task::Bunsetsu || *language == Language::Japanese;
        let is_whole = raw.is_whole()
            && embeddings.is_whole()
            && Task::ALL.into_iter().all(|task| !(is_needed(task) && labels.of(task).is_empty()))
            && network.maps(embeddings.width + raw.vectors.width, labels.outputs(), labels.relations.len());
        let categories: Result<_, _> = labels.of(Task::Category).iter().map(|label| label.parse()).collect();
        match categories {
            Ok(categories) if is_whole => Ok(Self { stored, categories }),
            _ => Err(ModelError::Damaged),
        }
    }

    pub fn language(&self) -> Language {
        self.stored.language
    }

    /// The categories that the model can give.
    pub fn inventory(&self) -> &[Category] {
        &self.categories
    }

    /// Whether a normalised word is among the commoner ones of the raw corpora.
    pub fn knows(&self, word: &str) -> bool {
        self.stored.raw.features(word, None).raw.is_some()
    }

    /// Scores a sentence of normalised words.
    pub fn score(&self, words: &[impl AsRef<str>], dictionary: Option<&Segmenter>) -> Scores<'_> {
        let Stored { raw, embeddings, network, labels, .. } = &self.stored;
        let width = embeddings.width + raw.vectors.width;
        let mut inputs = vec![0.0; words.len() * width];
        let mut clusters = Vec::with_capacity(words.len());
        for (word, input) in words.iter().zip(inputs.chunks_mut(width)) {
            let features = raw.features(word.as_ref(), dictionary);
            let (learned, counted) = input.split_at_mut(embeddings.width);
            features
                .keys
                .iter()
                .filter_map(|&key| embeddings.row(key))
                .for_each(|row| embeddings.add(row, learned));
            features.raw.inspect(|&row| raw.vectors.add(row, counted));
            clusters.push(features.raw.map(|row| raw.path(row)));
        }
        let states = network.encode(inputs);
        let mut tags = network.tags.apply(&network::tag_input(&states));
        math::vectorized(
            #[inline(always)]
            || {
                for row in tags.chunks_mut(labels.outputs()) {
                    for task in Task::ALL {
                        math::log_softmax(&mut row[labels.range(task)]);
                    }
                }
            },
        );
        Scores { scorer: self, states, tags, clusters }
    }
}

/// Log probabilities for one sentence.
pub struct Scores<'a> {
    scorer: &'a Scorer,
    states: Vec<f32>,
    tags: Vec<f32>,
    /// Each word's Brown bit string.
    pub clusters: Vec<Option<&'a str>>,
}

impl<'a> Scores<'a> {
    /// At most `count` of a word's labels within `beam` nats of the best, best first.
    pub fn labels(&self, task: Task, word: usize, count: usize, beam: f32) -> Vec<(&'a str, f32)> {
        let labels = self.scorer.stored.labels.of(task);
        best(self.row(task, word), count, beam)
            .map(|(index, score)| (labels[index].as_str(), score))
            .collect()
    }

    /// A word's best label.
    pub fn label(&self, task: Task, word: usize) -> &'a str {
        self.labels(task, word, 1, 0.0).first().map_or("", |&(label, _)| label)
    }

    /// A word with its best tags, and the best lemma that its form allows.
    pub fn word(&self, index: usize, form: &str) -> Word {
        let mut edits = self.labels(Task::Lemma, index, 8, 6.0).into_iter();
        let lemma = edits.find_map(|(edit, _)| decode_lemma(edit, form)).unwrap_or_else(|| form.into());
        let mut word = Word { form: form.into(), lemma, ..Word::default() };
        decode_tags(self.label(Task::Tag, index), &mut word);
        word
    }

    /// Like [`Self::labels`], for categories.
    pub fn categories(&self, word: usize, count: usize, beam: f32) -> Vec<(&'a Category, f32)> {
        let inventory = self.scorer.inventory();
        best(self.row(Task::Category, word), count, beam)
            .map(|(index, score)| (&inventory[index], score))
            .collect()
    }

    /// Each unit's scores for all heads.
    pub fn arcs(&self, units: &[Unit]) -> ArcScores {
        let states = network::unit_states(&self.states, units);
        network::arc_scores(
            &states,
            &self.scorer.stored.network.distances,
            self.scorer.language() == Language::Japanese,
        )
    }

    /// The best relation of each unit to its head, of those that `fits` allows it. Only the root is `root`.
    pub fn relations(
        &self,
        units: &[Unit],
        heads: &[Option<usize>],
        fits: impl Fn(usize, &str) -> bool,
    ) -> Vec<&'a str> {
        let Stored { network, labels, .. } = &self.scorer.stored;
        let states = network::unit_states(&self.states, units);
        let arc = |(unit, head): (usize, &Option<usize>)| {
            network::relation_input(&states, unit, head.unwrap_or(unit))
        };
        let scores = network.relations.apply(&heads.iter().enumerate().flat_map(arc).collect::<Vec<_>>());
        let choose = |(unit, row): (usize, &[f32])| {
            let is_possible = |label: &str| heads[unit].is_some() && label != "root" && fits(unit, label);
            let options = labels.relations.iter().zip(row).filter(|(label, _)| is_possible(label));
            options.max_by(|a, b| a.1.total_cmp(b.1)).map_or("root", |(label, _)| label.as_str())
        };
        scores.chunks(labels.relations.len()).enumerate().map(choose).collect()
    }

    fn row(&self, task: Task, word: usize) -> &[f32] {
        let labels = &self.scorer.stored.labels;
        &self.tags[word * labels.outputs()..][labels.range(task)]
    }
}

/// The places and values of at most `count` scores within `beam` of the best, best first.
pub fn best(scores: &[f32], count: usize, beam: f32) -> impl Iterator<Item = (usize, f32)> + use<> {
    let mut kept = Vec::new();
    math::vectorized(
        #[inline(always)]
        || {
            let floor = math::fold(scores, f32::MIN, |x| x, math::larger) - beam;
            // Few scores pass, so whole blocks are tested first.
            for (start, block) in (0..).step_by(16).zip(scores.chunks(16)) {
                if block.iter().fold(false, |any, &score| any | (score >= floor)) {
                    kept.extend((start..).zip(block.iter().copied()).filter(|&(_, score)| score >= floor));
                }
            }
        },
    );
    kept.sort_by(|a, b| b.1.total_cmp(&a.1));
    kept.into_iter().take(count)
}

#[cfg(all(test, feature = "train"))]
mod tests {
    use super::*;
    use crate::model::features::key;
    use crate::model::network::{BiLstm, Dense, RELATION_HEAD, STATE, TAG};

    /// The smallest model there can be. `tests/fixtures/scorer-v1.kzm` is its file.
    fn tiny() -> Stored {
        let dense = |inputs: usize, outputs: usize| {
            Dense::quantize(&vec![0.5; inputs * outputs], &vec![0.0; outputs], 7.0)
        };
        let table = || Table { keys: vec![key(b'w', "birds")], width: 2, scale: 0.5, values: vec![1, -2] };
        let [tag, lemma, category, template] =
            ["NOUN\tNNS\t\t", "lower\ts\t", "N", "[<N>]_lxm"].map(|label| vec![label.into()]);
        Stored {
            language: Language::English,
            labels: Labels { tasks: [tag, lemma, category, template, vec![]], relations: vec!["dep".into()] },
            raw: RawWords { vectors: table(), clusters: vec![0], paths: vec!["01".into()] },
            embeddings: table(),
            network: Network {
                layers: vec![BiLstm { input: dense(4, 16), recurrent: [dense(2, 8), dense(2, 8)] }],
                projection: dense(4, STATE),
                tags: dense(TAG.len(), 4),
                relations: dense(RELATION_HEAD.len(), 1),
                distances: Default::default(),
            },
        }
    }

    #[test]
    fn parts_that_do_not_fit_are_damage() {
        assert!(Scorer::from_bytes(&FORMAT.pack(&tiny())).is_ok());
        let faults: [fn(&mut Stored); 6] = [
            |stored| stored.network.layers.clear(),
            |stored| stored.embeddings.values.clear(),
            |stored| stored.raw.clusters[0] = 1,
            |stored| stored.labels.relations.push("obj".into()),
            |stored| stored.labels.tasks[Task::Category as usize][0] = "((".into(),
            |stored| stored.network.distances[0] = f32::NAN,
        ];
        for fault in faults {
            let mut stored = tiny();
            fault(&mut stored);
            assert_eq!(Scorer::from_bytes(&FORMAT.pack(&stored)).err(), Some(ModelError::Damaged));
        }
    }
}
