//! Coordination: a conjunct joins the stage of its head that is of its own kind.

use super::atoms::{n, np, vp};
use super::head;
use super::role::Role;
use super::spine::{Growth, Stage};
use super::syntax::Syntax;
use super::tree::Tree;
use crate::ccg::{Category, Slash};
use crate::tree::Upos;

/// The conjunction that opens a conjunct, or else a comma or semicolon there.
pub fn coordinator(tree: &Tree, conjunct: usize) -> Option<usize> {
    let mut opening = tree.left[conjunct].iter().rev().copied();
    let first_word = opening.clone().find(|&word| !tree.is(word, &["punct"]));
    first_word.filter(|&word| tree[word].deprel == "cc").or_else(|| {
        opening.next().filter(|&word| matches!(&*tree[word].form, "," | ";") && tree.is_bare(word))
    })
}

/// The stage, from `lowest` on, that is like a conjunct which would be a `natural` on its own.
pub fn like_stage(
    syntax: &Syntax,
    conjunct: usize,
    natural: &Category,
    stages: &[Stage],
    lowest: usize,
) -> Option<usize> {
    let tree = syntax.tree;
    let is_simple = tree.left[conjunct]
        .iter()
        .all(|&word| matches!(syntax.roles[word], Role::Modifier | Role::Punctuation | Role::Coordinator));
    if stages[0].category.is_atom("conj") {
        return None;
    }
    // *A doctor and glad of it*, *rich and a doctor*: unlike phrases coordinate as predicates.
    let predicate = (lowest..stages.len()).find(|&at| stages[at].growth == Growth::Predicate);
    if predicate.is_some() && *natural == vp("adj") {
        return predicate;
    }
    let is_after_copula = stages
        .get(1)
        .is_some_and(|stage| matches!(stage.growth, Growth::Functor(word) if tree.is(word, &["cop"])));
    if lowest == 0 && stages[0].natural == vp("adj") && *natural == np() && is_after_copula {
        return Some(0);
    }
    if lowest == 0 && is_simple {
        let core = &stages[0];
        let is_name = tree.is_tagged(conjunct, &[Upos::Propn])
            && stages.get(1).is_some_and(|stage| stage.growth != Growth::Bare);
        let own = head::core(syntax, conjunct);
        let shares_determiner = core.natural == n() && (own == n() || own == vp("adj")) && !is_name;
        // *Clean and well run*: adjectives, participles and bare nouns all describe.
        let describes = |category: &Category| [vp("adj"), vp("pss")].contains(category);
        let shares_copula = describes(&core.natural) && (describes(&own) || own == n());
        if shares_determiner || shares_copula || core.category.is_modifier() {
            return Some(0);
        }
    }
    let plain = |category: &Category| match category.split() {
        Some((result, Slash::Backward, subject)) if subject.is_atom("NP") => result.backward(&np()),
        _ => category.clone(),
    };
    (lowest..stages.len()).find(|&at| plain(&stages[at].natural) == plain(natural))
}
