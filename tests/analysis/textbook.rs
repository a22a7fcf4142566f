//! The constructions of a syntax class, by their arcs, categories and arguments.

use std::collections::BTreeSet;

use crate::*;

/// All that an analysis says, in the notation of the cases.
pub fn facts(analysis: &Analysis) -> BTreeSet<String> {
    let mut facts = BTreeSet::new();
    for token in &analysis.tokens {
        let head = token.shown_head().checked_sub(1).map_or("ROOT", |head| &analysis.tokens[head].form);
        facts.insert(format!("{}>{head}", token.form));
        facts.insert(format!("{}={}", token.form, plain_category(token)));
        for argument in &token.arguments {
            facts
                .insert(format!("{}.{}={}", token.form, argument.role, analysis.tokens[argument.token].form));
        }
    }
    facts
}

pub fn holds(claims: &str, analysis: &Analysis) -> bool {
    let facts = facts(analysis);
    claims.split_whitespace().all(|claim| facts.contains(&claim.replace("!=", "=")) != claim.contains("!="))
}

/// Each case's text and claims.
pub fn cases(file: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = file.lines().filter(|line| !line.starts_with('#'));
    lines.map(|line| line.split_once('\t').unwrap().1.split_once('\t').unwrap())
}

pub const FILES: [&str; 3] = [
    include_str!("../cases/textbook-en.tsv"),
    include_str!("../cases/constructions-en.tsv"),
    include_str!("../cases/mixed-en.tsv"),
];

#[test]
fn nine_in_ten_have_every_arc_category_and_argument() {
    for file in FILES {
        let wrong: Vec<_> = cases(file)
            .filter(|(text, claims)| !holds(claims, &analyze(text)))
            .map(|(text, _)| text)
            .collect();
        let count = cases(file).count();
        println!("{} of {count} are right; wrong: {wrong:#?}", count - wrong.len());
        assert!(10 * wrong.len() <= count);
    }
}

#[test]
fn the_linguists_tree_crosses_where_head_stays_projective() {
    let analysis = analyze("What do you think Mary ate?");
    let what = &analysis.tokens[0];
    assert_eq!(
        (head_form(&analysis, what), what.syntactic_head, what.shown_deprel()),
        ("think", Some(6), "obj")
    );
    assert!(analysis.tokens[1..].iter().all(|token| token.syntactic_head.is_none()));
    assert_eq!(
        Vec::from_iter(analysis.gaps.iter().map(|gap| [gap.filler, gap.head, gap.before])),
        [[0, 5, 6]]
    );
}

#[test]
fn a_gap_lies_where_its_filler_would_stand() {
    for (text, expected) in [
        ("Which book did you put on the shelf?", &["on"][..]),
        ("Who do you think left?", &["left"]),
        ("Which letter did she burn without opening?", &["without", "?"]),
        ("The cake I baked burned.", &["burned"]),
        ("Who broke the vase?", &[]),
    ] {
        let analysis = analyze(text);
        assert_eq!(
            Vec::from_iter(analysis.gaps.iter().map(|gap| forms(&analysis)[gap.before])),
            expected,
            "{text}"
        );
    }
}

#[test]
fn the_famous_constructions_use_their_rules() {
    for (text, rules) in [
        ("Which letters did you burn without opening?", &["<Sx"][..]),
        ("Ann plays the flute, and Bob the drums.", &["gap"]),
        ("He gave Ann a ring and Sue a necklace.", &["<T", "<B"]),
        ("Ann bought and Bob cooked the fish.", &[">T", ">B"]),
    ] {
        let steps = serde_json::to_string(&analyze(text).derivations).unwrap();
        assert!(rules.iter().all(|rule| steps.contains(&format!(r#""rule":"{rule}""#))), "{text}: {steps}");
    }
}
