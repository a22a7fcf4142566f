//! The parts of a recipe that both languages share.

use super::output::Output;

/// The sizes that a model file can vary. The widths must be even.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sizes {
    pub embedding: usize,
    /// Of one direction of a BiLSTM.
    pub hidden: usize,
    pub layers: usize,
}

impl Default for Sizes {
    fn default() -> Self {
        Self { embedding: 96, hidden: 160, layers: 3 }
    }
}

/// All but `feature` take effect in steps of 1/256.
#[derive(Clone, Copy, Debug)]
pub struct DropoutRates {
    /// Of a whole embedding or raw vector. A rare feature is dropped more often.
    pub feature: f32,
    /// Before the first BiLSTM.
    pub input: f32,
    /// After each BiLSTM.
    pub hidden: f32,
    /// Before the tag layer.
    pub tag: f32,
}

impl Default for DropoutRates {
    fn default() -> Self {
        Self { feature: 0.1, input: 0.1875, hidden: 0.3125, tag: 0.125 }
    }
}

/// AdamW, at a rate that rises and then falls in a straight line to zero.
#[derive(Clone, Copy, Debug)]
pub struct Optimiser {
    pub batch_words: usize,
    pub learning_rate: f32,
    pub warm_up_batches: usize,
    pub weight_decay: f32,
}

impl Default for Optimiser {
    fn default() -> Self {
        Self { batch_words: 800, learning_rate: 0.003, warm_up_batches: 300, weight_decay: 0.04 }
    }
}

impl Optimiser {
    /// The rate at one of so many steps, counted from 0.
    pub fn rate(&self, step: usize, steps: usize) -> f32 {
        let left = 1.0 - step as f32 / steps as f32;
        self.learning_rate * left.min((step + 1) as f32 / self.warm_up_batches as f32)
    }
}

/// What each output's loss counts for. One that is not listed counts once.
#[derive(Clone, Debug)]
pub struct LossWeights(pub Vec<(Output, f32)>);

impl Default for LossWeights {
    fn default() -> Self {
        Self(vec![(Output::Head, 1.5)])
    }
}

impl LossWeights {
    pub fn of(&self, output: Output) -> f32 {
        self.0.iter().find(|(other, _)| *other == output).map_or(1.0, |&(_, weight)| weight)
    }
}

/// Rarer features and labels are left out.
#[derive(Clone, Copy, Debug)]
pub struct LeastCounts {
    pub word: usize,
    /// Of affixes, shapes, clusters and dictionary classes.
    pub other_feature: usize,
    pub label: usize,
    /// So many of the teacher's words count as one of a treebank.
    pub taught_per_real: usize,
}

impl Default for LeastCounts {
    fn default() -> Self {
        Self { word: 2, other_feature: 8, label: 3, taught_per_real: 6 }
    }
}

/// How finely the model file keeps the weights.
#[derive(Clone, Copy, Debug)]
pub struct Rounding {
    /// Steps on each side of zero. Fewer than a byte could hold, so that the file deflates.
    pub weight_steps: f32,
    /// The embeddings' step, in standard deviations.
    pub embedding_step: f32,
}

impl Default for Rounding {
    fn default() -> Self {
        Self { weight_steps: 47.0, embedding_step: 0.45 }
    }
}
