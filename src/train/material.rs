//! The sentences that a scorer learns from and is judged on.

use std::path::Path;

use super::encoded::Encoded;
use super::example::Example;
use super::kana::Readings;
use super::recipe::Recipe;
use super::taught;
use super::vocabulary::{self, Vocabulary};
use crate::corpus::file::FileError;
use crate::corpus::pmb;
use crate::language::Language;
use crate::model::features::Features;
use crate::model::labels::Labels;
use crate::tree::Sentence;

/// `S` is an [`Example`], and then an [`Encoded`].
pub struct Material<S> {
    /// Each epoch shows all of these.
    pub real: Vec<S>,
    /// Each epoch draws from these.
    pub generated: Vec<S>,
    /// The teacher's, which the epochs go through in turn.
    pub taught: Vec<S>,
    pub dev: Vec<S>,
}

/// Where the material is.
#[derive(Clone, Copy)]
pub struct Sources<'a> {
    pub data: &'a Path,
    /// The folder of the teacher's shards for this language.
    pub labels: Option<&'a Path>,
}

impl Material<Example> {
    pub fn read(recipe: &Recipe, Sources { data, labels }: Sources, seed: u64) -> Result<Self, FileError> {
        let shards = labels.map(taught::shards).transpose()?.unwrap_or_default();
        let examples = |trees: &[Sentence]| {
            trees.iter().map(|tree| Example::from_tree(recipe.language, tree)).collect::<Vec<_>>()
        };
        let trees = recipe.trees(data, "train")?;
        let mut real = examples(&trees);
        let written = recipe.generate(&trees, recipe.generated_pool, seed);
        let mut generated = examples(&written);
        if recipe.language == Language::Japanese {
            generated.extend(in_kana(&trees, &written, recipe.kana_every));
        }
        for sentence in recipe.pmb(data, "train")? {
            real.push(Example::from_categories(&pmb::for_training(&sentence)));
        }
        real.retain(|example| !example.words.is_empty());
        if real.is_empty() {
            return Err(FileError::new(data, "the training sets hold no sentence"));
        }
        let mut taught = Vec::new();
        for shard in shards {
            taught.extend(taught::read(&shard, recipe.language)?);
        }
        Ok(Self { real, generated, taught, dev: examples(&recipe.trees(data, "dev")?) })
    }

    /// The labels that are common enough to learn.
    pub fn inventory(&self, recipe: &Recipe) -> Labels {
        vocabulary::inventory(self.real.iter().chain(&self.generated), recipe.least_counts.label)
    }

    /// Also repeats PMB's sentences, which are those without a tree.
    pub fn encode(
        self,
        recipe: &Recipe,
        vocabulary: &Vocabulary,
        features: &impl Fn(&str) -> Features,
    ) -> Material<Encoded> {
        let encode = |examples: Vec<Example>| -> Vec<_> {
            examples.into_iter().map(|example| vocabulary.encode(&example, features)).collect()
        };
        let mut real = encode(self.real);
        let pmb: Vec<_> = real.iter().filter(|sentence| sentence.tree.is_empty()).cloned().collect();
        for _ in 1..recipe.pmb_repeats {
            real.extend_from_slice(&pmb);
        }
        Material {
            real,
            generated: encode(self.generated),
            taught: encode(self.taught),
            dev: encode(self.dev),
        }
    }
}

/// One in so many of the real and the generated Japanese sentences, once more without kanji.
fn in_kana(real: &[Sentence], generated: &[Sentence], every: usize) -> Vec<Example> {
    let readings = Readings::count(real);
    let respelt = |tree: &Sentence| {
        readings.respell(tree).map(|forms| Example::from_tree(Language::Japanese, tree).respelt(&forms))
    };
    real.iter().chain(generated).step_by(every).filter_map(respelt).collect()
}
