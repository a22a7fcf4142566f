//! The passes laid open for the page, as the paper's figures 9 to 16 show them.

use super::binarize::Brackets;
use super::phrase::Phrase;
use super::tree::{Node, Tree};
use super::{binarize, derive, leaves, phrase, raise, roles, rules, unary};
use crate::analysis::{Analysis, Role};
use crate::ccg::{Derivation, Rule};
use crate::extract::Failure;
use crate::tree::sketch::{Constituent, Pass, Passes, Sketch};
use crate::tree::{CaseLink, Sentence};

/// From an analysis to its passes, both as JSON.
pub fn as_json(analysis: &str) -> Result<String, serde_json::Error> {
    let mut reader = serde_json::Deserializer::from_str(analysis);
    // The page wrote it, from an analysis whose nesting is already bounded.
    reader.disable_recursion_limit();
    serde_json::to_string(&passes(&serde::Deserialize::deserialize(&mut reader)?))
}

fn passes(analysis: &Analysis) -> Passes {
    let mut sentence = Sentence { case_links: case_links(analysis), ..analysis.sentence() };
    sentence.make_projective();
    let mut trees = Vec::new();
    let failure = run(&sentence, &mut trees).err();
    Passes { trees, failure: failure.map(|Failure { cause, detail }| format!("{cause} ({detail})")) }
}

fn run(sentence: &Sentence, trees: &mut Vec<(Pass, Sketch)>) -> Result<(), Failure> {
    let mut keep = |pass, add: &dyn Fn(&mut Sketch) -> usize| {
        let mut sketch = Sketch::default();
        add(&mut sketch);
        trees.push((pass, sketch));
    };
    let mut phrases = phrase::read(sentence)?;
    roles::assign(sentence, &mut phrases);
    let brackets = binarize::binarize(&phrases)?;
    keep(Pass::Binarised, &|sketch| add_brackets(sketch, &brackets, &phrases));
    let tree = raise::raise_particles(&brackets, &phrases);
    keep(Pass::Raised, &|sketch| add_tree(sketch, &tree, None, 0));
    let mut tree = unary::insert_unary_nodes(tree);
    keep(Pass::Unary, &|sketch| add_tree(sketch, &tree, None, 0));
    leaves::assign_fixed_categories(&mut tree);
    keep(Pass::Leaves, &|sketch| add_tree(sketch, &tree, None, 0));
    rules::choose_rules(&mut tree);
    let derivation = derive::apply_top_down(&tree, sentence);
    // Of rules that differ in degree alone, the derivation tells which it was.
    keep(Pass::Rules, &|sketch| add_tree(sketch, &tree, derivation.as_ref().ok(), 0));
    let derivation = derivation?;
    for (pass, levels) in [(Pass::Root, 2), (Pass::Below, 3), (Pass::Derived, usize::MAX)] {
        keep(pass, &|sketch| add_tree(sketch, &tree, Some(&derivation), levels));
    }
    Ok(())
}

fn add_word(sketch: &mut Sketch, token: usize, category: Option<String>) -> usize {
    sketch.0.push(Constituent { span: token..token + 1, category, ..Constituent::default() });
    sketch.0.len() - 1
}

fn add_phrase(
    sketch: &mut Sketch,
    children: Vec<usize>,
    category: Option<String>,
    rule: Option<Rule>,
) -> usize {
    let spans = || children.iter().map(|&child| &sketch.0[child].span);
    let span = spans().next().map_or(0, |first| first.start)..spans().next_back().map_or(0, |last| last.end);
    sketch.0.push(Constituent { span, children, category, rule: rule.map(|rule| rule.to_string()) });
    sketch.0.len() - 1
}

fn add_brackets(sketch: &mut Sketch, brackets: &Brackets, phrases: &[Phrase]) -> usize {
    let children: Vec<_> = match brackets {
        Brackets::Bunsetsu(index) => {
            phrases[*index].span().map(|token| add_word(sketch, token, None)).collect()
        }
        Brackets::Pair(left, right) => [left, right].map(|part| add_brackets(sketch, part, phrases)).into(),
    };
    if let [only] = children[..] { only } else { add_phrase(sketch, children, None, None) }
}

/// `derived` has the tree's shape. Its categories are shown on the top `levels`.
fn add_tree(sketch: &mut Sketch, tree: &Tree, derived: Option<&Derivation>, levels: usize) -> usize {
    let known = derived.filter(|_| levels > 0).map(|derived| derived.category().to_string());
    let (parts, planned) = match &tree.node {
        Node::Leaf { token, category, .. } => {
            return add_word(sketch, *token, known.or(category.as_ref().map(ToString::to_string)));
        }
        Node::Unary(_, child) => (vec![child], None),
        Node::Binary { left, right, rules, .. } => {
            (vec![left, right], rules.first().copied().map(Rule::binary))
        }
    };
    let rule = match derived {
        Some(Derivation::Node { rule, .. }) => Some(*rule),
        _ => planned,
    };
    let mut children = Vec::new();
    for (place, part) in parts.into_iter().enumerate() {
        let derived = derived.and_then(|derived| derived.children().get(place));
        children.push(add_tree(sketch, part, derived, levels.saturating_sub(1)));
    }
    add_phrase(sketch, children, known, rule)
}

/// The analysis's arguments stand in for the case frames of a corpus.
fn case_links(analysis: &Analysis) -> Vec<CaseLink> {
    let span = |index: usize| analysis.bunsetsu[index].start..analysis.bunsetsu[index].end;
    let mut links = Vec::new();
    for index in 0..analysis.bunsetsu.len() {
        let words = &analysis.tokens[span(index)];
        // After a passive or a causative suffix, the cases on show are the suffix's.
        if let Some(predicate) =
            words.iter().rfind(|word| !word.arguments.is_empty() || !word.dropped.is_empty())
        {
            let said = predicate.arguments.iter().map(|it| (it.role, analysis.bunsetsu_of(it.token)));
            for (role, filler) in said.chain(predicate.dropped.iter().map(|&role| (role, None))) {
                let case = match role {
                    _ if filler == Some(index) => continue,
                    Role::Ga | Role::Subject => "ガ",
                    Role::O | Role::Object => "ヲ",
                    Role::Ni | Role::IndirectObject | Role::Oblique => "ニ",
                    Role::To | Role::Complement => "ト",
                };
                links.push(CaseLink {
                    predicate: span(index),
                    case: case.into(),
                    argument: filler.map(span),
                });
            }
        }
        let takes_clause = words.first().and_then(|word| word.category.as_ref()?.split());
        if index > 0
            && takes_clause.is_some_and(|(result, _, taken)| result.is_atom("N") && taken.is_atom("CP"))
        {
            links.push(CaseLink {
                predicate: span(index - 1),
                case: "外の関係".into(),
                argument: Some(span(index)),
            });
        }
    }
    links
}

#[cfg(all(test, feature = "shipped"))]
mod tests {
    use super::*;
    use crate::analyzer::{Analyzer, Options};

    #[test]
    fn the_passes_end_in_the_categories_that_the_parser_has_learnt() {
        let analyzer = Analyzer::shipped();
        for text in [
            "姉が駅で友達に会った。",
            "弟が描いた絵を母は壁に飾った。",
            "犯人は北へ逃げたとみられる。",
            "雨が降る音が聞こえた。",
        ] {
            let analysis = analyzer.analyze_sentence(text, &Options::default()).unwrap();
            let found: Passes =
                serde_json::from_str(&as_json(&serde_json::to_string(&analysis).unwrap()).unwrap()).unwrap();
            assert_eq!((found.trees.len(), &found.failure), (8, &None), "{text}");
            let known = |sketch: &Sketch| sketch.0.iter().filter(|node| node.category.is_some()).count();
            assert!(found.trees.is_sorted_by_key(|(_, sketch)| known(sketch)), "{text}");
            let leaves = found.trees[7].1.0.iter().filter(|node| node.children.is_empty());
            let parsed = analysis.tokens.iter().map(|token| token.category.as_ref().map(ToString::to_string));
            assert_eq!(
                Vec::from_iter(leaves.map(|leaf| leaf.category.clone())),
                Vec::from_iter(parsed),
                "{text}"
            );
        }
    }
}
