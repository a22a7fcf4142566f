//! Modifiers: what they attach to, and their categories.

use super::atoms::{clause_of, np, vp};
use super::spine::Stage;
use super::syntax::Goal;
use super::tree::Tree;
use crate::ccg::{Category, Slash};
use crate::tree::Upos;

/// Relations that attach to a whole clause or phrase.
const LOOSE: [&str; 7] = ["parataxis", "discourse", "vocative", "list", "dep", "dislocated", "conj"];

/// The category of a modifier that seeks `host` on the side of `slash`.
///
/// It names no features and none of the host's open arguments, which composition passes on.
pub fn of(host: &Category, slash: Slash, is_adverb: bool) -> Category {
    let target = target(host, slash, is_adverb);
    Category::functor(target.clone(), slash, target)
}

fn target(host: &Category, slash: Slash, is_adverb: bool) -> Category {
    if *host == vp("adj") && slash == Slash::Forward && is_adverb {
        return host.clone();
    }
    let Some((result, own, _)) = host.split().filter(|_| clause_of(host).is_none()) else {
        return host.without_features();
    };
    let can_compose = slash == Slash::Backward || own == Slash::Forward;
    let is_graded = is_adverb && slash == Slash::Forward && host.is_modifier() && !result.is_modifier();
    match (can_compose && !is_graded, host.is_modifier()) {
        (true, true) if slash == Slash::Forward => result.clone(),
        (true, _) => target(result, slash, false),
        (false, _) => host.clone(),
    }
}

/// A phrase that modifies `host`, which is on the side of `slash`.
pub fn goal(tree: &Tree, word: usize, host: &Category, slash: Slash) -> Goal {
    Goal::new(word, of(host, slash, tree.is(word, &["advmod", "obl:unmarked"])))
}

/// A left modifier of a stage. An adverb just after an auxiliary modifies that, as *n't* must.
pub fn before(tree: &Tree, word: usize, stage: &Stage, auxiliary: Option<usize>) -> Goal {
    let is_adverb = |word: usize| {
        tree.is(word, &["advmod"])
            && tree[word].head.is_some_and(|head| {
                tree.is_verb(head) || stage.natural != vp("adj") || is_sentence_adverb(tree, word)
            })
    };
    let follows = auxiliary.is_some_and(|auxiliary| {
        let head = tree[word].head;
        let between = (auxiliary + 1..=word).filter(|&at| tree[at].head == head);
        between.clone().count() <= 2 && between.clone().all(is_adverb) && tree[auxiliary].head == head
    });
    match follows {
        true => goal(tree, word, &vp("dcl"), Slash::Backward),
        false => goal(tree, word, &stage.category, Slash::Forward),
    }
}

/// An adverb that, between a copula and an adjective, gives no degree.
fn is_sentence_adverb(tree: &Tree, word: usize) -> bool {
    const ADVERBS: &str = "not never always also still already now often usually sometimes probably \
        certainly actually therefore then again currently generally obviously definitely";
    ADVERBS.split_whitespace().any(|adverb| tree.has_lemma(word, &[adverb]))
}

/// The lowest stage that a right modifier would attach to, if nothing before it has gone higher.
pub fn stage(tree: &Tree, word: usize, stages: &[Stage]) -> usize {
    let find = |test: &dyn Fn(&Category) -> bool| stages.iter().position(|stage| test(&stage.natural));
    let noun_phrase = find(&|category| *category == np());
    let predicate = find(&|category| category.target().is_atom("S"));
    let is_restrictive = !tree.is_set_off(word);
    let is_cleft = tree.is(word, &["advcl:relcl"])
        && tree[word].head.is_some_and(|focus| tree.has(focus, &["expl"]) && !tree.has(focus, &["case"]));
    let found = if is_cleft {
        noun_phrase.or(predicate)
    } else if tree.is(word, &LOOSE) {
        find(&|category| category.is_atom("S")).or(predicate).or(noun_phrase)
    } else if !tree.is(word, &["nmod", "acl", "amod", "nummod", "compound", "det", "flat", "appos"]) {
        predicate.or(noun_phrase)
    } else if is_restrictive && !tree.is(word, &["appos"])
        || tree.is_tagged(word, &[Upos::Num]) && tree.is_bare(word)
    {
        None
    } else {
        noun_phrase
    };
    found.unwrap_or(0)
}
