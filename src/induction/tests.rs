use std::ops::Range;

use super::grammar::{Decision, Events, Side};
use super::*;
use crate::Language;
use crate::left_corner::Binary;
use crate::tree::Word;

type Heads = Vec<Option<usize>>;

/// Every projective forest over the words, with its roots attached to `head`.
fn forests(words: Range<usize>, head: Option<usize>) -> Vec<Heads> {
    if words.is_empty() {
        return vec![Vec::new()];
    }
    let mut all = Vec::new();
    for end in words.start + 1..=words.end {
        let rests = forests(end..words.end, head);
        for root in words.start..end {
            let rights = forests(root + 1..end, Some(root));
            for left in forests(words.start..root, Some(root)) {
                for right in &rights {
                    all.extend(rests.iter().map(|rest| [&left[..], &[head], right, rest].concat()));
                }
            }
        }
    }
    all
}

fn trees(n: usize) -> Vec<Heads> {
    forests(0..n, None).into_iter().filter(|heads| heads.iter().flatten().count() == n - 1).collect()
}

/// The events by which the model generates a tree.
fn story(events: Events, tags: &[usize], heads: &Heads) -> Vec<usize> {
    let mut story = Vec::new();
    for (word, &tag) in tags.iter().enumerate() {
        story.push(
            heads[word].map_or(events.root(tag), |head| events.attach(tags[head], Side::of(word, head), tag)),
        );
        for side in Side::BOTH {
            let is_there = |&other: &usize| heads[other] == Some(word) && Side::of(other, word) == side;
            let count = (0..tags.len()).filter(is_there).count();
            story.extend(
                (0..=count).map(|i| events.decide(tag, Decision { side, first: i == 0, stop: i == count })),
            );
        }
    }
    story
}

fn weight(setting: &Setting, tags: &[&str], heads: &Heads) -> f64 {
    let allowed = setting.licences(tags).iter().enumerate().all(|(word, licence)| {
        (licence.root || heads[word].is_some())
            && if heads.contains(&Some(word)) { licence.head } else { licence.leaf }
    });
    let depths = || Binary::of_dependencies(heads).depths(setting.bound.free.into());
    let passed_over =
        heads.iter().enumerate().filter_map(|(word, head)| Some(head.as_ref()?.abs_diff(word) - 1));
    match setting.bias {
        _ if !allowed => 0.0,
        Bias::Func => 1.0,
        Bias::Dep => f64::from(depths().iter().all(|&depth| depth <= setting.bound.depth.into())),
        Bias::Len => (-setting.gamma * passed_over.sum::<usize>() as f64).exp(),
    }
}

fn sequence(tags: &[&str]) -> Sequence {
    let words = tags.iter().map(|&tag| Word { upos: tag.into(), ..Word::default() }).collect();
    Sequence { words, ..Sequence::default() }
}

fn numbered(grammar: &Grammar, tags: &[&str]) -> Vec<usize> {
    tags.iter().map(|tag| grammar.tags.iter().position(|known| known == tag).unwrap()).collect()
}

fn settings() -> Vec<Setting> {
    let bounded = ["1", "1-2", "1-3", "1-4", "2", "2-2", "3"].map(|bound| (Bias::Dep, bound));
    let mut settings = Vec::new();
    for (bias, bound) in [(Bias::Func, "1"), (Bias::Len, "1")].into_iter().chain(bounded) {
        for (root, adposition_heads) in Root::ALL.into_iter().flat_map(|root| [(root, false), (root, true)]) {
            settings.push(Setting {
                bias,
                root,
                bound: bound.parse().unwrap(),
                gamma: 0.3,
                adposition_heads,
            });
        }
    }
    settings
}

fn assert_close(left: f64, right: f64, setting: &Setting) {
    assert!((left - right).abs() <= 1e-9 * (1.0 + left.abs()), "{left} and {right} under {setting:?}");
}

#[test]
fn totals_and_counts_equal_enumeration_under_every_constraint() {
    let mut random = fastrand::Rng::with_seed(4);
    let trees: Vec<_> = (1..=8).map(trees).collect();
    assert_eq!(trees.iter().map(Vec::len).collect::<Vec<_>>(), [1, 2, 7, 30, 143, 728, 3876, 21318]);
    for setting in settings() {
        let mut pick =
            |n, from: &[&'static str]| (0..n).map(|_| from[random.usize(..from.len())]).collect::<Vec<_>>();
        let lengths = [1, 2, 3, 5, 6, 7].into_iter().chain([4; 12]);
        let mut sentences: Vec<_> =
            lengths.map(|n| pick(n, &["NOUN", "VERB", "ADJ", "ADP", "DET"])).collect();
        sentences.extend([pick(3, &["DET", "ADP"]), sentences[3].clone()]);
        if setting.root == Root::None {
            sentences.push(pick(8, &["NOUN", "VERB", "ADJ"]));
        }
        let learner =
            Learner::new(&sentences.iter().map(|tags| sequence(tags)).collect::<Vec<_>>(), setting).unwrap();
        let (grammar, events) = (learner.grammar(), learner.grammar().events());
        let probabilities: Vec<_> = (0..events.count()).map(|_| 0.05 + random.f64()).collect();

        let (mut counts, mut log_likelihood, mut impossible) = (vec![0.0; events.count()], 0.0, 0);
        for tags in &sentences {
            let (mut own, mut total, numbers) = (vec![0.0; events.count()], 0.0, numbered(&grammar, tags));
            let weighted = trees[tags.len() - 1].iter().map(|heads| (heads, weight(&setting, tags, heads)));
            for (heads, weight) in weighted.filter(|&(_, weight)| weight > 0.0) {
                let story = story(events, &numbers, heads);
                let weight = story.iter().fold(weight, |weight, &event| weight * probabilities[event]);
                story.iter().for_each(|&event| own[event] += weight);
                total += weight;
            }
            if total == 0.0 {
                impossible += 1;
                continue;
            }
            counts.iter_mut().zip(own).for_each(|(count, own)| *count += own / total);
            log_likelihood += f64::ln(total);
        }
        let expectation = learner.expect(&probabilities);
        assert_eq!(expectation.impossible, impossible);
        assert_close(expectation.log_likelihood, log_likelihood, &setting);
        counts.iter().zip(expectation.counts).for_each(|(&left, right)| assert_close(left, right, &setting));
    }
}

#[cfg(feature = "web")]
#[test]
fn a_bound_that_no_tree_reaches_gives_eisners_counts() {
    let sequences = generate(Language::English, 60, 1);
    let eisner = Setting::new(Bias::Func, Root::None);
    let run = |setting| {
        let mut learner = Learner::new(&sequences, setting).unwrap();
        let mut random = fastrand::Rng::with_seed(5);
        let probabilities: Vec<_> = (0..learner.grammar().events().count()).map(|_| random.f64()).collect();
        learner.iterate();
        [vec![learner.objective()], learner.expect(&probabilities).counts].concat()
    };
    for bound in ["6", "1-12"] {
        let setting = Setting { bias: Bias::Dep, bound: bound.parse().unwrap(), ..eisner };
        run(eisner)
            .into_iter()
            .zip(run(setting))
            .for_each(|(left, right)| assert_close(left, right, &setting));
    }
}

#[cfg(feature = "web")]
#[test]
fn the_objective_never_falls() {
    for (setting, language) in settings().into_iter().step_by(5).zip(Language::ALL.into_iter().cycle()) {
        let mut learner = Learner::new(&generate(language, 80, 2), setting).unwrap();
        let start = learner.objective();
        for _ in 0..25 {
            let before = learner.objective();
            learner.iterate();
            assert!(learner.objective() >= before - 1e-9, "{setting:?}");
        }
        assert!(learner.objective() > start + 100.0);
    }
}

#[test]
fn decoding_finds_the_most_probable_tree() {
    let mut random = fastrand::Rng::with_seed(6);
    let names = ["ADP", "NOUN", "VERB"];
    let events = Events { tags: names.len() };
    for n in (1..=6).cycle().take(30) {
        let log_probabilities = (0..events.count()).map(|_| -3.0 * random.f32()).collect();
        let grammar = Grammar { tags: names.map(String::from).into(), log_probabilities };
        let tags: Vec<_> = (0..n).map(|_| names[random.usize(..3)]).collect();
        let score = |heads: &Heads| -> f64 {
            let story = story(events, &numbered(&grammar, &tags), heads);
            story.iter().map(|&event| f64::from(grammar.log_probabilities[event])).sum()
        };
        let best = trees(n).iter().map(score).fold(f64::MIN, f64::max);
        assert!((score(&grammar.parse(&tags)) - best).abs() < 1e-6);
        assert!(trees(3).contains(&grammar.parse(&["NEW", "NOUN", "NEW"])));
        assert_eq!(grammar.parse(&[""; 0]), []);
    }
}

#[test]
fn constraints_give_way_where_no_word_can_meet_them() {
    let roots = |root, tags: &[&str]| -> Vec<_> {
        Setting::new(Bias::Func, root).licences(tags).iter().map(|licence| licence.root).collect()
    };
    assert_eq!(roots(Root::VerbOrNoun, &["PRON", "VERB", "ADJ"]), [true, true, false]);
    assert_eq!(roots(Root::VerbOtherwiseNoun, &["PRON", "VERB", "ADJ"]), [false, true, false]);
    assert_eq!(roots(Root::VerbOtherwiseNoun, &["PROPN", "AUX", "ADJ"]), [true, false, false]);
    assert_eq!(roots(Root::VerbOtherwiseNoun, &["ADV", "ADJ"]), [true, true]);
    let heads = |tags: &[&str]| -> Vec<_> {
        Setting::new(Bias::Func, Root::None).licences(tags).iter().map(|licence| licence.head).collect()
    };
    assert_eq!(heads(&["CONJ", "CCONJ", "NOUN"]), [false, false, true]);
    assert_eq!(heads(&["ADP", "DET"]), [true, true]);
}

#[cfg(feature = "web")]
#[test]
fn a_toy_language_is_learned() {
    let sequences = generate(Language::English, 300, 3);
    let mut learner = Learner::new(&sequences, Setting::new(Bias::Dep, Root::VerbOtherwiseNoun)).unwrap();
    let before = Score::of(&learner.grammar(), &sequences).unwrap();
    (0..30).for_each(|_| learner.iterate());
    let after = Score::of(&learner.grammar(), &sequences).unwrap();
    assert!(before.uas < 40.0 && after.uas > 75.0, "{before:?}, then {after:?}");
}

#[test]
fn a_long_sentence_does_not_underflow() {
    let tags: Vec<_> = ["DET", "ADJ", "NOUN", "VERB", "ADP"].into_iter().cycle().take(70).collect();
    let learner = Learner::new(&[sequence(&tags)], Setting::new(Bias::Dep, Root::None)).unwrap();
    assert!(learner.impossible() == 0 && learner.objective().is_finite());
}

#[test]
fn brackets_are_phrases_short_of_the_sentence() {
    let mut gold = Sequence { has_tree: true, ..sequence(&["DET", "NOUN", "VERB", "DET", "NOUN"]) };
    gold.words
        .iter_mut()
        .zip([Some(1), Some(2), None, Some(4), Some(2)])
        .for_each(|(word, head)| word.head = head);
    let induced = vec![Some(2), Some(0), None, Some(2), Some(2)];
    assert_eq!(Score::of_trees([(&gold, induced)].into_iter()), Some(Score { uas: 40.0, brackets: 66.67 }));
}

#[test]
fn grammars_of_version_1_still_open() {
    let shipped = Shipped::unpack(include_bytes!("../../tests/fixtures/grammars-v1.bin")).unwrap();
    let grammar = shipped.get(Language::English, Root::VerbOtherwiseNoun, Bias::Dep).unwrap();
    assert_eq!(grammar.parse(&["DET", "NOUN", "VERB"]), [Some(1), Some(2), None]);
}
