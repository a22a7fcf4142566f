//! The sentences that a scorer learns from and is judged on.

use std::path::Path;

use super::encoded::Encoded;
use super::example::Example;
use super::recipe::Recipe;
use super::vocabulary::{self, Vocabulary};
use crate::corpus::file::FileError;
use crate::corpus::pmb;
use crate::model::features::Features;
use crate::model::labels::Labels;
use crate::tree::Sentence;

/// `S` is an [`Example`], and then an [`Encoded`].
pub struct Material<S> {
    /// Each epoch shows all of these.
    pub real: Vec<S>,
    /// Each epoch draws from these.
    pub generated: Vec<S>,
    pub dev: Vec<S>,
}

impl Material<Example> {
    pub fn read(recipe: &Recipe, data: &Path, seed: u64) -> Result<Self, FileError> {
        let examples = |trees: &[Sentence]| {
            trees.iter().map(|tree| Example::from_tree(recipe.language, tree)).collect::<Vec<_>>()
        };
        let trees = recipe.trees(data, "train")?;
        let mut real = examples(&trees);
        let generated = examples(&recipe.generate(&trees, recipe.generated_pool, seed));
        for sentence in recipe.pmb(data, "train")? {
            real.push(Example::from_categories(&pmb::for_training(&sentence)));
        }
        real.retain(|example| !example.words.is_empty());
        if real.is_empty() {
            return Err(FileError::new(data, "the training sets hold no sentence"));
        }
        Ok(Self { real, generated, dev: examples(&recipe.trees(data, "dev")?) })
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
            examples.iter().map(|example| vocabulary.encode(example, features)).collect()
        };
        let mut real = encode(self.real);
        let pmb: Vec<_> = real.iter().filter(|sentence| sentence.tree.is_empty()).cloned().collect();
        for _ in 1..recipe.pmb_repeats {
            real.extend_from_slice(&pmb);
        }
        Material { real, generated: encode(self.generated), dev: encode(self.dev) }
    }
}
