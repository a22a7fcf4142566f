use super::*;
use crate::model::maxent::{Clusters, Supertagger, Word};

/// Words written as `form/POS/bits/label`.
fn words(text: &str) -> (Vec<Word<'_>>, Vec<Option<String>>) {
    let word = |token| match str::split(token, '/').collect::<Vec<_>>()[..] {
        [form, pos, bits, label] => (Word { form, pos, bits }, Some(label.to_owned())),
        _ => panic!("{token}"),
    };
    text.split(' ').map(word).unzip()
}

fn events(corpus: &[(&str, usize)], clusters: Clusters) -> Events {
    let sentences: Vec<_> = corpus.iter().flat_map(|&(text, times)| vec![words(text); times]).collect();
    let examples: Vec<_> =
        sentences.iter().map(|(words, labels)| Example { words: words.clone(), labels }).collect();
    Events::new(&examples, clusters)
}

fn chance(model: &Supertagger, text: &str, label: &str) -> f32 {
    model.tag(&words(text).0, 9)[0].iter().find(|candidate| candidate.0 == label).map_or(0.0, |found| found.1)
}

const VERBS: [(&str, usize); 3] =
    [("ate/V/000/transitive", 12), ("ate/V/000/intransitive", 4), ("slept/V/110/intransitive", 16)];

#[test]
fn maximum_likelihood_gives_the_relative_frequencies() {
    let model = unpenalised(&events(&VERBS, Clusters::Unused), 60);
    assert!((chance(&model, "ate/V//", "transitive") - 0.75).abs() < 0.005);
    assert!(chance(&model, "slept/V//", "intransitive") > 0.995);
}

#[test]
fn online_training_reaches_the_penalised_optimum() {
    let events = events(&VERBS, Clusters::Full);
    let lanes = adagrad::descend(&events, 300);
    for (lane, penalty) in PENALTIES.into_iter().enumerate() {
        let weights: Vec<_> = lanes.iter().map(|weight| weight[lane]).collect();
        let (_, gradient) = likelihood::likelihood(&events, &weights);
        for (slope, weight) in gradient.iter().zip(weights) {
            assert!((slope + penalty * weight).abs() < 0.3, "{penalty}: {slope} {weight}");
        }
    }
}

#[test]
fn a_feature_needs_three_sightings() {
    let weights = |times| events(&[("a/X/0/x", 3), ("b/X/0/x", times)], Clusters::Unused).weights();
    assert_eq!(weights(0), 26);
    assert_eq!(weights(2), 26);
    // The six templates that hold the word itself.
    assert_eq!(weights(3), 32);
}

#[test]
fn a_frequent_word_keeps_to_its_own_labels() {
    let candidates = |times| {
        let model = unpenalised(&events(&[("slept/V//intransitive", times), VERBS[0]], Clusters::Unused), 5);
        model.tag(&words("slept/V//").0, 9)[0].len()
    };
    assert_eq!([candidates(19), candidates(20)], [2, 1]);
}

#[test]
fn a_cluster_or_its_prefix_speaks_for_an_unseen_word() {
    let lean = |clusters, bits| {
        let [model, ..] = penalised(&events(&VERBS, clusters));
        chance(&model, &format!("drank/V/{bits}/"), "transitive") / chance(&model, "drank/V//", "transitive")
    };
    assert_eq!(lean(Clusters::Unused, "000"), 1.0);
    assert!(lean(Clusters::Full, "000") > 1.5);
    assert!(lean(Clusters::Replacing, "000") > 1.2);
    assert_eq!(lean(Clusters::Full, "001"), 1.0);
    assert!(lean(Clusters::Prefixes, "001") > 1.2);
}

#[test]
fn a_stored_model_keeps_its_probabilities() {
    let model = unpenalised(&events(&[(VERBS[0].0, 9), (VERBS[2].0, 9)], Clusters::Full), 20);
    let fixture = include_bytes!("../../../tests/fixtures/maxent-v1.bin");
    for bytes in [&model.pack()[..], fixture] {
        let stored = Supertagger::unpack(bytes).unwrap();
        assert!(chance(&stored, "ate/V/000/", "transitive") > 0.9);
        assert!(chance(&stored, "slept/V/110/", "intransitive") > 0.9);
        assert_eq!(stored.tag(&words("new/unknown//").0, 9)[0].len(), 2);
    }
}
