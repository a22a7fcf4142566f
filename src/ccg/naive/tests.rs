use strum::VariantArray;

use super::{check, random_pair, schemas};
use crate::ccg::{Binary, Derivation, Grammar, Rule, Slash};
use crate::language::Language;

#[test]
fn the_combinators_do_what_the_schemas_say() {
    let mut random = fastrand::Rng::with_seed(3);
    for &rule in Binary::VARIANTS {
        let mut applied = 0;
        for conjunction in [Slash::Forward, Slash::Backward] {
            let grammar = Grammar::with_only(rule, conjunction);
            for _ in 0..1500 {
                let (left, right) = random_pair(&mut random);
                let follows = conjunction == Slash::Forward;
                let expected = schemas::binary(rule.into(), &left.to_string(), &right.to_string(), follows);
                let found = grammar.binary(&left, &right).next().map(|step| step.result.to_string());
                let agrees = found.as_ref().map_or(expected.is_empty(), |found| expected.contains(found));
                assert!(agrees, "{left} {right} {rule:?} gives {found:?}, not {expected:?}");
                applied += usize::from(found.is_some());
            }
        }
        assert!(applied >= 10, "{rule:?} applied only {applied} times");
    }
}

#[test]
fn every_type_change_is_a_line_of_its_table() {
    let (mut random, mut applied) = (fastrand::Rng::with_seed(4), 0);
    for language in Language::ALL {
        for _ in 0..500 {
            let (category, _) = random_pair(&mut random);
            for step in Grammar::of(language).unary(&category) {
                let children = vec![Derivation::Leaf { token: 0, category: category.clone() }];
                let node = Derivation::Node { category: step.result, rule: Rule::unary(step.rule), children };
                assert_eq!(check(language, &node), Ok(()));
                applied += 1;
            }
        }
    }
    assert!(applied > 100, "only {applied} changes were tried");
}

#[test]
fn wrong_steps_are_refused() {
    let step = |left: &str, right: &str, rule: &str, category: &str| {
        let leaf = |token, category: &str| Derivation::Leaf { token, category: category.parse().unwrap() };
        let children = vec![leaf(0, left), leaf(1, right)];
        let node =
            Derivation::Node { category: category.parse().unwrap(), rule: rule.parse().unwrap(), children };
        check(Language::English, &node).is_ok()
    };
    let (raised, verb) = (r"S/(S\NP)", r"(S[dcl]\NP)/NP");
    assert!(step(raised, verb, ">B", "S[dcl]/NP"));
    assert!(!step(raised, verb, ">B", "S/NP"), "the feature is lost");
    assert!(!step(raised, verb, ">B", r"S[dcl]\NP"), "the slash is turned");
    assert!(!step(raised, verb, ">", "S[dcl]/NP"), "the rule is misnamed");
    assert!(!step(verb, raised, ">B", "S[dcl]/NP"), "the parts are swapped");
    assert!(!step("S/S", "(S/NP)/NP", ">B2", "(S/NP)/NP"), "English lacks the rule");
}
