//! The scores that a language's model gives a sentence.

use super::container::ModelError;
use super::labels::{Task, decode_lemma, decode_tags};
use super::network::{self, math};
use super::relations::{Admitted, Relations};
use super::scorer_file::Stored;
use super::segmenter::Segmenter;
use crate::ccg::Category;
use crate::language::Language;
use crate::tree::{ArcScores, Unit, Word};

pub struct Scorer {
    stored: Stored,
    categories: Vec<Category>,
    admitted: Admitted,
}

impl Scorer {
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ModelError> {
        let stored = Stored::from_bytes(bytes)?;
        let Stored { language, labels, raw, embeddings, network } = &stored;
        let is_whole = raw.is_whole()
            && embeddings.is_whole()
            && labels.suffice_for(*language)
            && network.maps(embeddings.width + raw.vectors.width, labels.columns(), labels.relations.len());
        let categories: Result<_, _> = labels.of(Task::Category).iter().map(|label| label.parse()).collect();
        let admitted = Admitted::new(&labels.relations);
        match categories {
            Ok(categories) if is_whole => Ok(Self { stored, categories, admitted }),
            _ => Err(ModelError::Damaged),
        }
    }

    #[cfg(feature = "train")]
    pub fn into_stored(self) -> Stored {
        self.stored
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
                for row in tags.chunks_mut(labels.columns()) {
                    for (_, columns) in labels.ranges() {
                        math::log_softmax(&mut row[columns]);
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

    /// See [`Scorer::knows`].
    pub fn knows(&self, word: &str) -> bool {
        self.scorer.knows(word)
    }

    /// A word's best label.
    pub fn label(&self, task: Task, word: usize) -> &'a str {
        self.labels(task, word, 1, 0.0).first().map_or("", |&(label, _)| label)
    }

    /// A word with its best tags, and the best lemma that its form allows.
    pub fn word(&self, index: usize, form: &str) -> Word {
        let lemma = self.lemmas(index, form, 6.0).next().unwrap_or_else(|| form.into());
        let mut word = Word { form: form.into(), lemma, ..Word::default() };
        decode_tags(self.label(Task::Tag, index), &mut word);
        word
    }

    /// The lemmas that a form allows, of those within `beam` nats of the best edit, best first.
    pub fn lemmas(&self, index: usize, form: &str, beam: f32) -> impl Iterator<Item = String> {
        self.labels(Task::Lemma, index, 8, beam)
            .into_iter()
            .filter_map(move |(edit, _)| decode_lemma(edit, form))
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

    pub fn relations(&self, units: &[Unit]) -> Relations<'a> {
        let Stored { network, labels, .. } = &self.scorer.stored;
        let states = network::unit_states(&self.states, units);
        Relations::new(&network.relations, &labels.relations, &self.scorer.admitted, states)
    }

    fn row(&self, task: Task, word: usize) -> &[f32] {
        let labels = &self.scorer.stored.labels;
        &self.tags[word * labels.columns()..][labels.range(task)]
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
    use crate::model::features::{RawWords, key};
    use crate::model::labels::{Labels, WordOutput};
    use crate::model::network::{BiLstm, Dense, Network, RELATION_HEAD, STATE, TAG, Table};

    /// The smallest model there can be. `tests/fixtures/scorer-v1.kzm` is its file.
    fn tiny() -> Stored {
        let dense = |inputs: usize, outputs: usize| {
            Dense::quantize(&vec![0.5; inputs * outputs], &vec![0.0; outputs], 7.0)
        };
        let table = || Table { keys: vec![key(b'w', "birds")], width: 2, scale: 0.5, values: vec![1, -2] };
        let output = |task, label: &str| WordOutput { task, labels: vec![label.into()] };
        let outputs = vec![
            output(Task::Tag, "NOUN\tNNS\t\t"),
            output(Task::Lemma, "lower\ts\t"),
            output(Task::Category, "N"),
            output(Task::Template, "[<N>]_lxm"),
            WordOutput { task: Task::Bunsetsu, labels: Vec::new() },
        ];
        Stored {
            language: Language::English,
            labels: Labels { outputs, relations: vec!["dep".into()] },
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

    /// With outputs that version 1 cannot hold. `tests/fixtures/scorer-v2.kzm` is its file.
    fn tiny_reordered() -> Stored {
        let mut stored = tiny();
        stored.labels.outputs.pop();
        stored.labels.outputs.reverse();
        stored
    }

    #[test]
    fn version_1_is_read_and_written_as_it_was() {
        let fixture = include_bytes!("../../tests/fixtures/scorer-v1.kzm");
        let stored = Stored::from_bytes(fixture).unwrap();
        assert_eq!(stored.labels, tiny().labels);
        // The header holds the version, and the size and checksum of the contents.
        assert_eq!(stored.into_bytes()[..20], fixture[..20]);
    }

    #[test]
    fn version_2_is_read_and_written_as_it_was() {
        let fixture = include_bytes!("../../tests/fixtures/scorer-v2.kzm");
        let stored = Scorer::from_bytes(fixture).unwrap().stored;
        assert_eq!(stored.labels, tiny_reordered().labels);
        assert_eq!(stored.into_bytes()[..20], fixture[..20]);
    }

    #[test]
    fn any_other_list_of_outputs_is_stored_by_name() {
        let scorer = Scorer::from_bytes(&tiny_reordered().into_bytes()).unwrap();
        let scores = scorer.score(&["birds"], None);
        assert_eq!(scorer.stored.labels.range(Task::Tag), 3..4);
        assert_eq!((scores.label(Task::Category, 0), scores.label(Task::Bunsetsu, 0)), ("N", ""));
    }

    #[test]
    fn parts_that_do_not_fit_are_damage() {
        assert!(Scorer::from_bytes(&tiny().into_bytes()).is_ok());
        let faults: [fn(&mut Stored); 7] = [
            |stored| stored.network.layers.clear(),
            |stored| stored.embeddings.values.clear(),
            |stored| stored.raw.clusters[0] = 1,
            |stored| stored.labels.relations.push("obj".into()),
            |stored| stored.labels.outputs[2].labels[0] = "((".into(),
            |stored| stored.labels.outputs[0].task = Task::Bunsetsu,
            |stored| stored.network.distances[0] = f32::NAN,
        ];
        for fault in faults {
            let mut stored = tiny();
            fault(&mut stored);
            assert_eq!(Scorer::from_bytes(&stored.into_bytes()).err(), Some(ModelError::Damaged));
        }
    }
}
