//! Trains the ranker of readings: softmax over each word's candidates, by AdaGrad.

use rustc_hash::FxHashMap;

use super::entries::examples;
use crate::furigana::lexicon::Lexicon;
use crate::furigana::ranker::{self, Candidate, Feature, Weights};
use crate::tree::Sentence;

const EPOCHS: usize = 8;
const RATE: f32 = 0.4;
/// Shortens a feature's first steps.
const DAMPING: f32 = 0.5;
/// An example that is right with this probability adds no features, which keeps the file small.
const SURE: f32 = 0.8;
const LEAST_WEIGHT: f32 = 0.2;
/// Stored weights are whole numbers of these.
const STEP: f32 = 0.05;

struct Choice {
    candidates: Vec<Candidate>,
    right: usize,
}

#[derive(Default)]
struct Parameter {
    value: f32,
    squared_gradients: f32,
}

pub fn learn(lexicon: &Lexicon, sentences: &[Sentence]) -> Weights {
    let mut choices = Vec::new();
    for (context, spelling, reading) in sentences.iter().flat_map(examples) {
        let candidates = ranker::candidates(lexicon, spelling, context);
        let right = candidates.iter().position(|candidate| candidate.reading == reading);
        choices.extend(right.filter(|_| candidates.len() > 1).map(|right| Choice { candidates, right }));
    }
    let (mut parameters, mut random) = (FxHashMap::default(), fastrand::Rng::with_seed(1));
    for _ in 0..EPOCHS {
        random.shuffle(&mut choices);
        choices.iter().for_each(|choice| update(&mut parameters, choice));
    }
    let kept = parameters.into_iter().filter(|(_, parameter)| parameter.value.abs() >= LEAST_WEIGHT);
    Weights(kept.map(|(feature, parameter)| (feature, (parameter.value / STEP).round() as i8)).collect())
}

fn update(parameters: &mut FxHashMap<Feature, Parameter>, choice: &Choice) {
    let score = |candidate: &Candidate| -> f32 {
        candidate.features.iter().filter_map(|feature| parameters.get(feature)).map(|it| it.value).sum()
    };
    let scores: Vec<_> = choice.candidates.iter().map(score).collect();
    let highest = scores.iter().copied().fold(f32::MIN, f32::max);
    let odds: Vec<_> = scores.iter().map(|score| libm::expf(score - highest)).collect();
    let total: f32 = odds.iter().sum();
    if odds[choice.right] / total > SURE {
        return;
    }
    for (index, candidate) in choice.candidates.iter().enumerate() {
        let gradient = f32::from(index == choice.right) - odds[index] / total;
        for &feature in &candidate.features {
            let parameter = parameters.entry(feature).or_default();
            parameter.squared_gradients += gradient * gradient;
            parameter.value += RATE * gradient / (DAMPING + parameter.squared_gradients).sqrt();
        }
    }
}
