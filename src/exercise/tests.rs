use std::sync::LazyLock;

use super::*;
use crate::analyzer::{Analyzer, Options};
use crate::language::Language::English;

fn analysis(text: &str) -> Analysis {
    static ANALYZER: LazyLock<Analyzer> = LazyLock::new(Analyzer::shipped);
    ANALYZER.analyze_sentence(text, &Options::default()).unwrap()
}

fn why(verdict: Verdict) -> String {
    let Verdict::Wrong(why) = verdict else { panic!("{verdict:?}") };
    why
}

const SENTENCES: [&str; 4] = [
    "The rat that the cat chased died.",
    "Kim gave the old dog a bone.",
    "What did she buy?",
    "太郎が書いた本を花子が読んだ。",
];

#[test]
fn a_wrong_category_is_tried_against_its_neighbours() {
    let sentence = analysis("The baby slept quietly.");
    let judge = |word, answer: &str| category::judge(&sentence, word, &answer.parse().unwrap(), English);
    assert_eq!(why(judge(2, r"(S\NP)/NP")), "This looks for an NP on its right, and there is none.");
    assert_eq!(why(judge(0, r"NP\N")), "This looks for an N on its left, and there is nothing there.");
    assert!(why(judge(2, "S")).ends_with("must still take something on its left."));
    assert!(why(judge(0, "N/N")).starts_with("This makes “The baby” a whole N, which is not"));
    assert!(why(judge(2, r"S[q]\NP")).contains("a feature"));
    assert!(matches!(judge(2, r"S\NP"), Verdict::Right(_)));
}

#[test]
fn a_name_may_be_called_a_noun_phrase() {
    let verdict = category::judge(&analysis("Mary sings."), 0, &"NP".parse().unwrap(), English);
    assert!(matches!(verdict, Verdict::Right(_)), "{verdict:?}");
}

#[test]
fn a_wrong_arc_is_told_what_kind_of_mistake_it_is() {
    let sentence = analysis("The old dog chased a cat.");
    let judge = |word, head| why(arc::judge(&sentence, word, head, English));
    assert!(judge(2, Some(0)).contains("function word"));
    assert!(judge(3, Some(2)).contains("the other way round"));
    assert!(judge(1, Some(3)).contains("a smaller phrase first"));
    assert!(judge(2, Some(5)).contains("sisters"));
    assert!(judge(2, None).contains("main predicate"));
}

#[test]
fn every_question_has_a_right_answer_among_those_offered() {
    let is_right = |verdict| matches!(verdict, Verdict::Right(_));
    for (sentence, ui) in SENTENCES.map(analysis).iter().zip(Language::ALL.into_iter().cycle()) {
        for word in Task::Categories.questions(sentence) {
            let choices = category::choices(sentence, word);
            let right = choices.iter().filter(|it| is_right(category::judge(sentence, word, it, ui))).count();
            assert!(right > 0 && right < choices.len(), "{choices:?}");
        }
        for word in Task::Arcs.questions(sentence) {
            let heads =
                (0..sentence.tokens.len()).filter(|&head| arc::unit(sentence, head).start == head).map(Some);
            assert_eq!(
                heads.chain([None]).filter(|&head| is_right(arc::judge(sentence, word, head, ui))).count(),
                1
            );
        }
        let parse = Parse::new(sentence, Measured::Dependencies);
        for step in Task::Steps.questions(sentence) {
            assert_eq!(
                stack::ACTIONS
                    .iter()
                    .filter(|&&it| is_right(stack::judge_action(&parse, step, it, ui)))
                    .count(),
                1
            );
        }
        let depths =
            Task::Depths.questions(sentence).into_iter().map(|word| stack::depth_after(&parse, word));
        assert_eq!(depths.max(), Some(sentence.depth));
    }
}
