//! EM, an iteration at a time.

use std::collections::BTreeMap;

use super::batch::{Batch, Example, Expectation};
use super::features::Features;
use super::{Grammar, InductionError, Sequence, Setting};
use crate::limits::INDUCED_TAGS;

pub struct Learner {
    tags: Vec<String>,
    /// The inverse of each tag's share of the words.
    scales: Vec<f64>,
    batches: Vec<Batch>,
    features: Features,
    weights: Vec<f64>,
    expectation: Expectation,
}

impl Learner {
    /// All weights start at zero.
    pub fn new(sequences: &[Sequence], setting: Setting) -> Result<Self, InductionError> {
        let (mut frequencies, mut distinct) =
            (BTreeMap::<_, f64>::new(), BTreeMap::<_, BTreeMap<_, f64>>::new());
        for tags in sequences.iter().map(Sequence::tags).filter(|tags| !tags.is_empty()) {
            tags.iter().for_each(|&tag| *frequencies.entry(tag).or_default() += 1.0);
            *distinct.entry(tags.len()).or_default().entry(tags).or_default() += 1.0;
        }
        match frequencies.len() {
            0 => return Err(InductionError::Empty),
            count if count > INDUCED_TAGS => return Err(InductionError::TooManyTags(count)),
            _ => {}
        }
        let tags: Vec<_> = frequencies.keys().map(|&tag| tag.to_owned()).collect();
        let words: f64 = frequencies.values().sum();
        let example = |(names, count): (Vec<&str>, f64)| Example {
            tags: names.iter().map(|&name| tags.partition_point(|tag| tag.as_str() < name)).collect(),
            licences: setting.licences(&names),
            count,
        };
        let batch = |(words, group): (usize, BTreeMap<_, _>)| {
            Batch::new(words, group.into_iter().map(example).collect(), setting)
        };
        let features = Features::new(&tags);
        let mut learner = Self {
            scales: frequencies.values().map(|frequency| words / frequency).collect(),
            batches: distinct.into_iter().map(batch).collect(),
            weights: vec![0.0; features.count],
            expectation: Expectation { counts: Vec::new(), log_likelihood: 0.0, impossible: 0 },
            features,
            tags,
        };
        learner.expect_under_weights();
        if learner.expectation.counts.iter().all(|&count| count == 0.0) {
            return Err(InductionError::NoTree);
        }
        Ok(learner)
    }

    pub fn iterate(&mut self) {
        self.features.fit(&mut self.weights, &self.expectation.counts);
        self.expect_under_weights();
    }

    /// The log likelihood of the allowed trees, less the L2 penalty. No iteration lowers it.
    #[cfg(any(feature = "cli", feature = "web"))]
    pub fn objective(&self) -> f64 {
        self.expectation.log_likelihood - Features::penalty(&self.weights)
    }

    /// The sentences that teach nothing, as the constraints allow them no tree.
    #[cfg(feature = "cli")]
    pub fn impossible(&self) -> usize {
        self.expectation.impossible
    }

    pub fn grammar(&self) -> Grammar {
        let logs = self.features.log_probabilities(&self.weights);
        Grammar {
            tags: self.tags.clone(),
            log_probabilities: logs.into_iter().map(|log| log as f32).collect(),
        }
    }

    fn expect_under_weights(&mut self) {
        let logs = self.features.log_probabilities(&self.weights);
        self.expectation = self.expect(&logs.into_iter().map(f64::exp).collect::<Vec<_>>());
    }

    pub(super) fn expect(&self, probabilities: &[f64]) -> Expectation {
        let mut sums =
            Expectation { counts: vec![0.0; probabilities.len()], log_likelihood: 0.0, impossible: 0 };
        self.batches.iter().for_each(|batch| batch.expect(probabilities, &self.scales, &mut sums));
        sums
    }
}
