//! Training a language's scorer, an epoch at a time.

use std::path::Path;

use fastrand::Rng;
use indicatif::ProgressBar;

use super::checkpoint;
use super::example::{Encoded, Example, Vocabulary};
use super::network::Learner;
use super::network::outputs::{HEADS, Judge, RELATIONS, Tally};
use super::recipe::{self, Recipe};
use crate::corpus::file::FileError;
use crate::corpus::pmb;
use crate::language::Language;
use crate::model::features::RawWords;
use crate::model::labels::Task;
use crate::model::scorer::FORMAT;
use crate::model::segmenter::Segmenter;
use crate::tree::Sentence;

pub use super::vectors::raw_words;

pub struct Training<'a> {
    recipe: &'a Recipe,
    seed: u64,
    raw: RawWords,
    learner: Learner,
    real: Vec<Encoded>,
    generated: Vec<Encoded>,
    dev: Vec<Encoded>,
    /// Epochs done.
    pub epoch: usize,
}

impl<'a> Training<'a> {
    pub fn new(
        recipe: &'a Recipe,
        data: &Path,
        raw: RawWords,
        dictionary: Option<&Segmenter>,
        seed: u64,
    ) -> Result<Self, FileError> {
        let examples = |trees: &[Sentence]| {
            trees.iter().map(|tree| Example::from_tree(recipe.language, tree)).collect::<Vec<_>>()
        };
        let trees = recipe.trees(data, "train")?;
        let (mut real, generated) =
            (examples(&trees), examples(&recipe.generate(&trees, recipe::GENERATED_POOL, seed)));
        real.extend(
            recipe
                .pmb(data, "train")?
                .iter()
                .map(|sentence| Example::from_categories(&pmb::for_training(sentence))),
        );
        real.retain(|example| !example.forms.is_empty());
        if real.is_empty() {
            return Err(FileError::new(data, "the training sets hold no sentence"));
        }
        let features = |form: &str| raw.features(form, dictionary);
        let vocabulary = Vocabulary::new(&real, &generated, &features);
        let [mut real, generated, dev]: [Vec<_>; 3] =
            [real, generated, examples(&recipe.trees(data, "dev")?)].map(|examples| {
                examples.iter().map(|example| vocabulary.encode(example, &features)).collect()
            });
        let categories_alone: Vec<_> = real.iter().filter(|one| one.tree.units.is_empty()).cloned().collect();
        (1..recipe::PMB_REPEATS).for_each(|_| real.extend_from_slice(&categories_alone));
        let learner = Learner::new(vocabulary, &raw, &mut Rng::with_seed(seed));
        Ok(Self { recipe, seed, raw, learner, real, generated, dev, epoch: 0 })
    }

    /// Goes on from the checkpoint, if there is one.
    pub fn resume(&mut self, path: &Path) -> Result<(), FileError> {
        if let Some((epoch, learner)) = checkpoint::load(path)? {
            self.epoch = epoch;
            self.learner.resume(learner);
        }
        Ok(())
    }

    pub fn save(&self, path: &Path) -> Result<(), FileError> {
        checkpoint::save(path, &(self.epoch, &self.learner))
    }

    /// Each epoch has its own seed, so a resumed run equals an unbroken one.
    pub fn run_epoch(&mut self, progress: &ProgressBar) {
        let mut random = Rng::with_seed(self.seed.wrapping_mul(1000).wrapping_add(self.epoch as u64));
        let mut sentences = self.real.clone();
        sentences.extend(random.choose_multiple(&self.generated, self.recipe.generated).into_iter().cloned());
        sentences.iter_mut().filter(|_| random.f32() < recipe::UNSTOPPED).for_each(Encoded::drop_final_stop);
        let batches = batches(sentences, &mut random);
        progress.set_length((self.recipe.epochs * batches.len()) as u64);
        let labels = self.learner.vocabulary.labels.clone();
        let mut judge =
            Judge { labels: &labels, head_final: self.recipe.language == Language::Japanese, tallies: None };
        for (step, batch) in (self.epoch * batches.len()..).zip(&batches) {
            let left = 1.0 - step as f32 / (self.recipe.epochs * batches.len()) as f32;
            let rate = recipe::LEARNING_RATE * left.min((step + 1) as f32 / recipe::WARM_UP_BATCHES);
            self.learner.learn(batch, &self.raw, &mut judge, rate, &mut random);
            progress.set_position(step as u64);
        }
        self.epoch += 1;
    }

    /// Each output's accuracy on the dev sets, with gold words and no search.
    pub fn report(&mut self) -> String {
        let tallies = self.tallies();
        let outputs = Task::ALL.map(|task| (format!("{task:?}").to_lowercase(), task as usize));
        let outputs = outputs.into_iter().chain([("head".into(), HEADS), ("relation".into(), RELATIONS)]);
        let figure = |(name, output): (String, usize)| {
            let Tally { count, right, .. } = tallies[output];
            (count > 0).then(|| format!("{name} {:.2}", 100.0 * right as f32 / count as f32))
        };
        outputs.filter_map(figure).collect::<Vec<_>>().join(", ")
    }

    /// The model file.
    pub fn finish(mut self) -> Vec<u8> {
        let tallies = self.tallies();
        FORMAT.pack(&self.learner.quantize(self.recipe.language, self.raw, &tallies))
    }

    fn tallies(&mut self) -> [Tally; RELATIONS + 1] {
        let (labels, mut random) = (self.learner.vocabulary.labels.clone(), Rng::with_seed(0));
        let head_final = self.recipe.language == Language::Japanese;
        let mut judge = Judge { labels: &labels, head_final, tallies: Some(Default::default()) };
        for batch in batches(self.dev.clone(), &mut random) {
            self.learner.learn(&batch, &self.raw, &mut judge, 0.0, &mut random);
        }
        judge.tallies.unwrap_or_default()
    }
}

/// Batches of roughly similar lengths, each sorted longest first.
fn batches(mut sentences: Vec<Encoded>, random: &mut Rng) -> Vec<Vec<Encoded>> {
    sentences.sort_by_cached_key(|sentence| sentence.words.len() * random.usize(500..1500));
    let (mut batches, mut words) = (Vec::<Vec<Encoded>>::new(), recipe::BATCH_WORDS);
    for sentence in sentences {
        if words >= recipe::BATCH_WORDS {
            batches.push(Vec::new());
            words = 0;
        }
        words += sentence.words.len();
        let last = batches.len() - 1;
        batches[last].push(sentence);
    }
    batches
        .iter_mut()
        .for_each(|batch| batch.sort_by_key(|sentence| std::cmp::Reverse(sentence.words.len())));
    random.shuffle(&mut batches);
    batches
}
