//! Starred sentences, each beside its good twin.

use crate::*;

/// The bad sentence, the good one, the reason, and the words that the warning names.
const PAIRS: [(&str, &str, &str, &[&str]); 16] = [
    ("The dogs barks.", "The dogs bark.", "singular-subject", &["barks", "dogs"]),
    (
        "The key to the cabinets are rusty.",
        "The key to the cabinets is rusty.",
        "plural-subject",
        &["are", "key"],
    ),
    ("Does the children like it?", "Do the children like it?", "singular-subject", &["Does", "children"]),
    ("I is happy.", "I am happy.", "person", &["is", "I"]),
    ("Those teacher left.", "Those teachers left.", "plural-noun", &["Those", "teacher"]),
    ("Every boys ran.", "Every boy ran.", "singular-noun", &["Every", "boys"]),
    ("Him left early.", "He left early.", "subject-case", &["Him", "left"]),
    ("They gave the book to she.", "They gave the book to her.", "object-case", &["she", "to"]),
    ("He can swims.", "He can swim.", "bare-verb", &["can", "swims"]),
    ("She has eat the cake.", "She has eaten the cake.", "past-participle", &["has", "eat"]),
    ("She is write a letter.", "She is writing a letter.", "participle", &["is", "write"]),
    ("What did you eat the apple?", "What did you eat?", "filler-without-gap", &["What", "eat"]),
    ("I know that the lion devoured.", "I know what the lion devoured.", "gap-without-filler", &["devoured"]),
    ("She devoured.", "She devoured it.", "missing-object", &["devoured"]),
    ("She put the book.", "She put the book on the shelf.", "missing-place", &["put"]),
    ("He arrived the station.", "He reached the station.", "extra-object", &["station", "arrived"]),
];

#[test]
fn a_fault_is_named_with_its_words_and_its_twin_passes() {
    for (bad, good, reason, words) in PAIRS {
        let analysis = analyze(bad);
        let [warning] = &analysis.warnings[..] else { panic!("{bad}: {:?}", analysis.warnings) };
        let named: Vec<_> = warning.tokens.iter().map(|&word| forms(&analysis)[word]).collect();
        let json = serde_json::to_value(warning).unwrap();
        assert_eq!(
            (warning.code.as_str(), json["reason"].as_str(), &named[..]),
            ("ungrammatical", Some(reason), words)
        );
        assert!(warning.message.contains(words[0]), "{}", warning.message);
        assert_eq!(analyze(good).warnings, [], "{good}");
    }
}

#[test]
fn good_sentences_are_seldom_doubted_and_shuffled_ones_mostly() {
    let is_doubted = |text: &str| {
        let analysis = analyze(text);
        !analysis.warnings.is_empty() || !analysis.notes.is_empty()
    };
    let (mut random, mut good, mut shuffled) = (fastrand::Rng::with_seed(3), Vec::new(), Vec::new());
    for (text, _) in textbook::FILES.into_iter().flat_map(textbook::cases) {
        good.push(is_doubted(text));
        let (body, mark) = text.split_at(text.len() - 1);
        let mut words: Vec<_> = body.split(' ').collect();
        random.shuffle(&mut words);
        shuffled.extend((words.len() > 5).then(|| is_doubted(&(words.join(" ") + mark))));
    }
    let percent = |all: &[bool]| 100 * all.iter().filter(|&&is_doubted| is_doubted).count() / all.len();
    println!(
        "good: {}% of {}; shuffled: {}% of {}",
        percent(&good),
        good.len(),
        percent(&shuffled),
        shuffled.len()
    );
    assert!(percent(&good) <= 15 && percent(&shuffled) >= 90);
}

#[test]
fn a_judgement_is_kept_and_not_parsed() {
    for (marks, text) in
        [("*", "The dogs barks."), ("??", "Who did you see?"), ("#", "Ideas sleep."), ("＊", "猫を走った。")]
    {
        let (judged, plain) = (analyze(&format!("{marks}{text}")), analyze(text));
        assert_eq!((judged.judgement.as_deref(), forms(&judged)), (Some(marks), forms(&plain)));
        assert_eq!((&judged.derivations, &judged.warnings), (&plain.derivations, &plain.warnings));
        assert_eq!(judged.tokens[0].start, marks.chars().count());
    }
}
