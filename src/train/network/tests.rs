use fastrand::Rng;

use super::learner::Learner;
use super::loss::Judge;
use super::outputs::{Batch, Outputs};
use super::parameter::Dropout;
use crate::model::features::RawWords;
use crate::model::labels::{Labels, Task, WordOutput};
use crate::model::network::{STATE, TAG};
use crate::train::encoded::{Encoded, EncodedWord};
use crate::train::hyperparameters::{LeastCounts, LossWeights, Sizes};
use crate::train::output::Output;
use crate::train::target::{Attachment, Target, WordTargets};
use crate::train::vocabulary::Vocabulary;
use crate::tree::Unit;

const WORDS: usize = 3;
const OUTPUTS: [Output; 3] = [Output::Word(Task::Category), Output::Head, Output::Relation];

/// Each letter is a label, of every task and of the relations.
fn labels(tasks: &[Task], letters: &str) -> Labels {
    let labels: Vec<_> = letters.chars().map(String::from).collect();
    let outputs = tasks.iter().map(|&task| WordOutput { task, labels: labels.clone() }).collect();
    Labels { outputs, relations: labels }
}

/// The gradient of a sentence's states, when every word has this target for `output` alone.
fn gradient(output: Output, target: &Target<usize>) -> Vec<f32> {
    let mut targets = WordTargets::default();
    if let Output::Word(task) = output {
        targets.set(task, target.clone());
    }
    let attachment = |word| Attachment {
        unit: Unit::word(word),
        head: if output == Output::Head { target.clone() } else { Target::Label(1) },
        relation: (output == Output::Relation).then(|| target.clone()),
    };
    let sentence = Encoded {
        words: vec![EncodedWord { features: Vec::new(), raw: None, targets }; WORDS],
        tree: (0..WORDS).map(attachment).collect(),
        ends_in_stop: false,
    };
    let (labels, mut random) = (labels(&[Task::Tag, Task::Category], "abc"), Rng::with_seed(1));
    let states: Vec<_> = (0..WORDS * STATE).map(|_| random.f32() - 0.5).collect();
    let dropout = Dropout::new(WORDS * TAG.len(), 0.0, &mut random);
    let batch = Batch { sentences: &[sentence], labels: &labels, head_final: false };
    let mut judge = Judge { weights: &LossWeights::default(), tallies: None };
    Outputs::new(&labels, &mut random).learn(batch, &states, &mut judge, &dropout)
}

#[test]
fn a_one_hot_distribution_gives_the_gradient_of_its_label() {
    let one_hot = Target::distribution([(0, 0.0), (2, 1.0)]).unwrap();
    for output in OUTPUTS {
        assert_eq!(gradient(output, &one_hot), gradient(output, &Target::Label(2)), "{output:?}");
        assert_ne!(gradient(output, &one_hot), gradient(output, &Target::Label(0)), "{output:?}");
    }
}

#[test]
fn a_distribution_mixes_the_gradients_of_its_labels() {
    let soft = Target::distribution([(0, 0.25), (2, 0.75)]).unwrap();
    for output in OUTPUTS {
        let [first, last] = [0, 2].map(|label| gradient(output, &Target::Label(label)));
        for (found, (first, last)) in gradient(output, &soft).iter().zip(first.iter().zip(last)) {
            // Products may be rounded to bfloat16.
            assert!((found - (0.25 * first + 0.75 * last)).abs() < 4e-3, "{output:?}");
        }
    }
}

#[test]
fn the_gradient_of_a_soft_target_matches_finite_differences() {
    let (scores, weights) = ([0.3, -1.2, 2.0, 0.5], LossWeights::default());
    let target = Target::distribution([(0, 0.2), (1, 0.5), (3, 0.3)]).unwrap();
    for output in OUTPUTS {
        let mut gradient = scores;
        Judge { weights: &weights, tallies: None }.judge(output, &mut gradient, Some(&target));
        for (index, found) in gradient.into_iter().enumerate() {
            let loss = |step: f64| {
                let mut moved = scores.map(f64::from);
                moved[index] += step;
                let total = moved.iter().map(|score| score.exp()).sum::<f64>().ln();
                let terms = target.shares().map(|(&label, share)| f64::from(share) * (total - moved[label]));
                f64::from(weights.of(output)) * terms.sum::<f64>()
            };
            assert!(
                ((loss(1e-4) - loss(-1e-4)) / 2e-4 - f64::from(found)).abs() < 1e-3,
                "{output:?} {index}"
            );
        }
    }
}

#[test]
fn a_learner_adopts_outputs_and_labels_by_name() {
    let raw = RawWords::default();
    let learner = |labels, hidden, seed| {
        let vocabulary =
            Vocabulary::new(labels, &[], &[], &|form| raw.features(form, None), LeastCounts::default());
        Learner::new(vocabulary, Sizes { embedding: 2, hidden, layers: 1 }, &raw, &mut Rng::with_seed(seed))
    };
    let first_row = |learner: &Learner| learner.outputs.tags.weights.values[..4].to_vec();
    let old = learner(labels(&[Task::Tag, Task::Lemma], "ab"), 2, 1);
    let mut new = learner(labels(&[Task::Category, Task::Tag], "bc"), 2, 2);
    let mut expected = first_row(&new);
    // Only the tag b is in both.
    expected[2] = first_row(&old)[1];
    new.adopt(old).unwrap();
    assert_eq!(first_row(&new), expected);
    assert!(new.adopt(learner(labels(&[Task::Tag], "ab"), 4, 1)).is_err());
}
