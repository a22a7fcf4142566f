use std::collections::BTreeMap;

use super::normal_form::is_spurious;
use super::passes::READING_BEAM;
use super::*;
use crate::ccg::bond::Bond;
use crate::ccg::{Category, Derivation, Grammar, Unary, naive};
use crate::language::Language;
use crate::tree::{self, Arc, ArcScores};

const LEXICON: [&str; 8] =
    ["NP", "N", "NP/N", "N/N", r"S[dcl]\NP", r"(S[dcl]\NP)/NP", r"(S\NP)\(S\NP)", r"(N\N)/NP"];

/// A constituent's category, head and arcs.
type Reading = (Category, usize, Vec<(usize, usize)>);

struct FreeBonds;

impl BondScores for FreeBonds {
    fn score(&self, _: Arc, _: Bond) -> f32 {
        0.0
    }
}

fn parser() -> Parser<'static> {
    Parser::new(Grammar::of(Language::English))
}

fn random_problem<'a>(lexicon: &'a [Category], random: &mut fastrand::Rng) -> Problem<'a> {
    let n = random.usize(1..5);
    let mut options = || {
        let mut options: Vec<_> =
            random.choose_multiple(lexicon, 3).into_iter().map(|c| (c, 0.0f32)).collect();
        options.iter_mut().for_each(|option| option.1 = -4.0 * random.f32());
        options.sort_by(|a, b| b.1.total_cmp(&a.1));
        options
    };
    Problem {
        categories: (0..n).map(|_| options()).collect(),
        arcs: ArcScores::from_fn(n, |_| -4.0 * random.f32()),
        bonds: &FreeBonds,
        raises_complements: false,
        auxiliaries: vec![false; n],
        groups: (0..n).collect(),
    }
}

/// The best score of everything that the grammar can build over a span, with one arc at each step.
fn exhaustive(problem: &Problem, start: usize, end: usize) -> BTreeMap<Reading, f32> {
    let grammar = Grammar::of(Language::English);
    let mut found = BTreeMap::new();
    let keep = |found: &mut BTreeMap<Reading, f32>, reading, score: f32| {
        let best = found.entry(reading).or_insert(score);
        *best = best.max(score);
    };
    if end == start + 1 {
        problem.categories[start]
            .iter()
            .for_each(|&(c, score)| keep(&mut found, (c.clone(), start, vec![]), score));
    }
    for split in start + 1..end {
        let rights = exhaustive(problem, split, end);
        for ((left, l, left_arcs), left_score) in exhaustive(problem, start, split) {
            for ((right, r, right_arcs), right_score) in &rights {
                for step in grammar.binary(&left, right).filter(|step| !is_spurious(step.rule, &left, right))
                {
                    let bonds = grammar.bonds(step.rule, &left, right);
                    for (dependent, head) in
                        bonds.left.map(|_| (l, *r)).into_iter().chain(bonds.right.map(|_| (*r, l)))
                    {
                        let mut arcs = [&left_arcs[..], right_arcs, &[(dependent, head)]].concat();
                        arcs.sort_unstable();
                        let score = left_score + right_score + problem.arcs[Arc { dependent, head }]
                            - grammar.weight() * step.cost;
                        keep(&mut found, (step.result.clone(), head, arcs), score);
                    }
                }
            }
        }
    }
    for _ in 0..Grammar::UNARY_CHAIN {
        for ((category, head, arcs), score) in found.clone() {
            grammar.unary(&category).filter(|step| step.rule != Unary::BackwardRaising).for_each(|step| {
                keep(&mut found, (step.result, head, arcs.clone()), score - grammar.weight() * step.cost)
            });
        }
    }
    found
}

#[test]
fn the_search_finds_the_best_trees_that_exhaustive_search_does() {
    let (lexicon, mut random, mut parsed) = (LEXICON.map(Category::literal), fastrand::Rng::with_seed(5), 0);
    let grammar = Grammar::of(Language::English);
    for _ in 0..80 {
        let problem = random_problem(&lexicon, &mut random);
        let n = problem.categories.len();
        let mut trees = BTreeMap::new();
        for ((category, head, arcs), score) in exhaustive(&problem, 0, n) {
            let Some(cost) = grammar.root_cost(&category) else { continue };
            let best = trees.entry(arcs).or_insert(f32::MIN);
            *best = best.max(score - grammar.weight() * cost + problem.arcs[Arc::root(head)]);
        }
        let mut expected: Vec<_> = trees.into_values().collect();
        expected.sort_by(|a, b| b.total_cmp(a));
        let floor = expected.first().map_or(0.0, |best| best - READING_BEAM);
        expected.retain(|&score| score > floor);
        expected.truncate(3);

        let parses = parser().search(&problem, 2);
        assert_eq!(parses.len(), expected.len());
        for (parse, score) in parses.iter().zip(expected) {
            assert!((parse.score - score).abs() < 0.01, "{} against {score}", parse.score);
            assert_eq!(naive::check(Language::English, &parse.derivation), Ok(()));
            assert!(tree::is_tree(&parse.heads) && tree::is_projective(&parse.heads));
            parsed += 1;
        }
    }
    assert!(parsed > 80, "only {parsed} parses were compared");
}

/// A problem with one category and one head for each word.
fn certain<'a>(categories: &'a [Category], heads: &[usize]) -> Problem<'a> {
    let n = heads.len();
    Problem {
        categories: categories.iter().map(|category| vec![(category, 0.0)]).collect(),
        arcs: ArcScores::from_fn(
            n,
            |arc| if heads[arc.dependent] == arc.head { 0.0 } else { f32::NEG_INFINITY },
        ),
        bonds: &FreeBonds,
        raises_complements: true,
        auxiliaries: vec![false; n],
        groups: (0..n).collect(),
    }
}

#[test]
fn an_inverted_auxiliary_joins_its_sibling_first() {
    let categories = [r"(S[q]/(S[b]\NP))/NP", "NP", r"S[b]\NP"].map(Category::literal);
    let mut problem = certain(&categories, &[2, 2, 2]);
    problem.auxiliaries[0] = true;
    let parse = &parser().search(&problem, 0)[0];
    assert_eq!(parse.heads, [Some(2), Some(2), None]);
    assert_eq!(parse.derivation.children()[0].span(), 0..2);
}

#[test]
fn fragments_cover_what_does_not_combine() {
    let categories = ["NP/N", "N", "PR", "NP/N", "N"].map(Category::literal);
    let problem = certain(&categories, &[1, 1, 1, 4, 1]);
    let pieces = parser().fragments(&problem, &[Some(1), None, Some(1), Some(4), Some(1)], 100);
    assert_eq!(pieces.iter().map(Derivation::span).collect::<Vec<_>>(), [0..2, 2..3, 3..5]);
}
