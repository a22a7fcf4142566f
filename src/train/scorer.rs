//! Training a language's scorer, an epoch at a time.

use std::path::Path;

use fastrand::Rng;
use indicatif::ProgressBar;

use super::checkpoint;
use super::encoded::Encoded;
use super::material::Material;
use super::network::{Judge, Learner, Tallies, Tally};
use super::output::Output;
use super::recipe::Recipe;
use super::vocabulary::Vocabulary;
use crate::corpus::file::{self, FileError};
use crate::model::features::RawWords;
use crate::model::scorer::Scorer;
use crate::model::segmenter::Segmenter;

pub use super::material::Sources;
pub use super::vectors::raw_words;

pub struct Training<'a> {
    recipe: &'a Recipe,
    seed: u64,
    raw: RawWords,
    learner: Learner,
    material: Material<Encoded>,
    /// Epochs done.
    pub epoch: usize,
}

impl<'a> Training<'a> {
    /// Trains any learner. The material must have been encoded with its vocabulary.
    pub fn new(
        recipe: &'a Recipe,
        material: Material<Encoded>,
        learner: Learner,
        raw: RawWords,
        seed: u64,
    ) -> Self {
        Self { recipe, seed, raw, learner, material, epoch: 0 }
    }

    /// Starts from random weights, with the features and labels of the recipe's corpora.
    pub fn from_scratch(
        recipe: &'a Recipe,
        sources: Sources,
        raw: RawWords,
        dictionary: Option<&Segmenter>,
        seed: u64,
    ) -> Result<Self, FileError> {
        let material = Material::read(recipe, sources, seed)?;
        let features = |form: &str| raw.features(form, dictionary);
        // Generated sentences add labels, but no features: their words are counted already.
        let labels = material.inventory(recipe);
        let vocabulary =
            Vocabulary::new(labels, &material.real, &material.taught, &features, recipe.least_counts);
        let material = material.encode(recipe, &vocabulary, &features);
        let learner = Learner::new(vocabulary, recipe.sizes, &raw, &mut Rng::with_seed(seed));
        Ok(Self::new(recipe, material, learner, raw, seed))
    }

    /// Starts from a trained scorer. Labels and features that it lacks get random weights.
    pub fn from_scorer(
        recipe: &'a Recipe,
        sources: Sources,
        path: &Path,
        dictionary: Option<&Segmenter>,
        seed: u64,
    ) -> Result<Self, FileError> {
        let scorer = file::parsed(path, Scorer::from_bytes)?;
        if scorer.language() != recipe.language {
            return Err(FileError::new(path, format!("this is no model for {}", recipe.language.code())));
        }
        let (trained, raw) = Learner::restore(scorer.into_stored());
        let mut training = Self::from_scratch(recipe, sources, raw, dictionary, seed)?;
        training.learner.adopt(trained).map_err(|error| FileError::new(path, error))?;
        Ok(training)
    }

    /// Goes on from the checkpoint, if there is one.
    pub fn resume(&mut self, path: &Path) -> Result<(), FileError> {
        if let Some((epoch, learner)) = checkpoint::load(path)? {
            self.learner.adopt(learner).map_err(|error| FileError::new(path, error))?;
            self.epoch = epoch;
        }
        Ok(())
    }

    pub fn save(&self, path: &Path) -> Result<(), FileError> {
        checkpoint::save(path, &(self.epoch, &self.learner))
    }

    /// Each epoch has its own seed, so a resumed run equals an unbroken one.
    pub fn run_epoch(&mut self, progress: &ProgressBar) {
        let mut random = Rng::with_seed(self.seed.wrapping_mul(1000).wrapping_add(self.epoch as u64));
        let (recipe, Material { real, generated, taught, .. }) = (self.recipe, &self.material);
        let phase = recipe.phase(self.epoch);
        let mut sentences = real.clone();
        sentences.extend(random.choose_multiple(generated, recipe.generated).into_iter().cloned());
        let turn = taught.iter().cycle().skip(self.epoch * recipe.taught % taught.len().max(1));
        sentences.extend(turn.take(phase.taught.min(taught.len())).cloned());
        sentences.iter_mut().filter(|_| random.f32() < recipe.unstopped).for_each(Encoded::drop_final_stop);
        let batches = batches(sentences, recipe.optimiser.batch_words, &mut random);
        let steps = phase.epochs.len() * batches.len();
        progress.set_length(steps as u64);
        let mut judge = Judge { weights: &recipe.loss_weights, tallies: None };
        for (step, batch) in ((self.epoch - phase.epochs.start) * batches.len()..).zip(&batches) {
            let rate = phase.optimiser.rate(step, steps);
            self.learner.learn(batch, &self.raw, recipe, &mut judge, rate, &mut random);
            progress.set_position(step as u64);
        }
        self.epoch += 1;
    }

    /// Each output's accuracy on the dev sets, with gold words and no search.
    pub fn report(&mut self) -> String {
        let tallies = self.tallies();
        let figure = |output: Output| {
            let Tally { count, right, .. } = tallies.of(output);
            (count > 0).then(|| format!("{} {:.2}", output.name(), 100.0 * right as f32 / count as f32))
        };
        Output::all(&self.learner.vocabulary.labels).filter_map(figure).collect::<Vec<_>>().join(", ")
    }

    /// The model file.
    pub fn finish(mut self) -> Vec<u8> {
        let tallies = self.tallies();
        self.learner.quantize(self.recipe, self.raw, &tallies).into_bytes()
    }

    fn tallies(&mut self) -> Tallies {
        let (recipe, mut random) = (self.recipe, Rng::with_seed(0));
        let mut judge = Judge { weights: &recipe.loss_weights, tallies: Some(Tallies::default()) };
        for batch in batches(self.material.dev.clone(), recipe.optimiser.batch_words, &mut random) {
            self.learner.learn(&batch, &self.raw, recipe, &mut judge, 0.0, &mut random);
        }
        judge.tallies.unwrap_or_default()
    }
}

/// Batches of roughly similar lengths, each sorted longest first.
fn batches(mut sentences: Vec<Encoded>, batch_words: usize, random: &mut Rng) -> Vec<Vec<Encoded>> {
    sentences.sort_by_cached_key(|sentence| sentence.words.len() * random.usize(500..1500));
    let (mut batches, mut words) = (Vec::<Vec<Encoded>>::new(), batch_words);
    for sentence in sentences {
        if words >= batch_words {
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
