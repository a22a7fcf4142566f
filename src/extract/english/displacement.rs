//! Arguments that are out of their place with no wh-word or topic to show it: shared by two clauses,
//! shifted past another, or left behind by a verb that is not repeated.

use super::extraction::{Gap, Gaps, strand};
use super::role::{Role, is_lone_preposition};
use super::tree::Tree;
use crate::tree::{Upos, Xpos};

/// What a conjunct without a verb is parallel to.
#[derive(Clone, Copy)]
pub struct Remnants {
    /// The conjunct's own second phrase.
    pub remnant: usize,
    /// The verb's object that the conjunct itself answers to; none if that is the subject.
    pub first: Option<usize>,
    /// The verb's dependent that the remnant answers to.
    pub second: usize,
}

pub struct Displaced {
    /// For each conjunct.
    pub remnants: Vec<Option<Remnants>>,
    /// Complements that stand next to their verb because its object is extracted or comes later.
    pub shifted: Vec<bool>,
}

impl Displaced {
    pub fn none(tree: &Tree) -> Self {
        Self { remnants: vec![None; tree.words.len()], shifted: vec![false; tree.words.len()] }
    }

    pub fn find(tree: &Tree, roles: &mut [Role], gaps: &mut Gaps) -> Self {
        let mut displaced = Self::none(tree);
        for verb in (0..tree.words.len()).filter(|&word| tree.is_verb(word)) {
            raise_right_node(tree, roles, gaps, verb);
            for &conjunct in &tree.right[verb] {
                if let Some(remnants) = remnants(tree, roles, verb, conjunct) {
                    roles[remnants.remnant] = Role::Remnant;
                    displaced.remnants[conjunct] = Some(remnants);
                }
            }
            if let Some(complement) = shifted(tree, roles, gaps, verb) {
                displaced.shifted[complement] = true;
            }
        }
        displaced
    }
}

/// *Kim wrote and Lee sang the song*: the object is missing from each conjunct.
fn raise_right_node(tree: &Tree, roles: &mut [Role], gaps: &mut Gaps, verb: usize) {
    let right = &tree.right[verb];
    let is_object = |word: usize| {
        tree.is(word, &["obj"])
            || tree[word].deprel == "obl" && !tree.has(word, &["case"]) && !is_lone_preposition(tree, word)
    };
    let Some(&object) = right.iter().rfind(|&&word| is_object(word)) else { return };
    let conjuncts: Vec<_> =
        right.iter().copied().filter(|&word| word < object && roles[word] == Role::Conjunct).collect();
    // Bare verbs simply coordinate, with their object still open.
    let is_more_than_a_verb = |&conjunct: &usize| {
        tree.has(conjunct, &["nsubj", "aux", "xcomp", "obl", "case"]) || tree.has(verb, &["xcomp", "case"])
    };
    if !conjuncts.iter().any(is_more_than_a_verb) || !conjuncts.iter().all(|&word| tree.is_verb(word)) {
        return;
    }
    roles[object] = Role::Shared;
    for clause in conjuncts.into_iter().chain([verb]) {
        if !strand(tree, roles, clause) {
            gaps.guess_before(tree, clause, object);
        }
    }
}

/// UD hangs the second phrase of a verbless conjunct from the first, as an `orphan`.
fn remnants(tree: &Tree, roles: &[Role], verb: usize, conjunct: usize) -> Option<Remnants> {
    let mut orphans = tree.dependents(conjunct).filter(|&word| tree.is(word, &["orphan"]));
    let remnant = orphans.next().filter(|&word| word > conjunct && orphans.next().is_none())?;
    if roles[conjunct] != Role::Conjunct || !tree.is_nominal(conjunct) || tree.has(conjunct, &["case"]) {
        return None;
    }
    let is_phrase =
        |&word: &usize| word < conjunct && matches!(roles[word], Role::Complement | Role::Modifier);
    let phrases: Vec<_> = tree.right[verb].iter().copied().filter(is_phrase).collect();
    match phrases[..] {
        [first, second] if tree.is(first, &["obj", "iobj"]) => {
            Some(Remnants { remnant, first: Some(first), second })
        }
        [second] if tree.has(verb, &["nsubj"]) => Some(Remnants { remnant, first: None, second }),
        _ => None,
    }
}

/// The verb keeps its usual category, and this complement is raised to let the object pass.
fn shifted(tree: &Tree, roles: &[Role], gaps: &Gaps, verb: usize) -> Option<usize> {
    let complements: Vec<_> =
        tree.right[verb].iter().copied().filter(|&word| roles[word] == Role::Complement).collect();
    let complement = match complements[..] {
        [only] if gaps.sites[verb] == Some(Gap::NounPhrase) => only,
        [first, object] if tree.is(object, &["obj"]) => first,
        _ => return None,
    };
    let is_infinitive = tree[complement].xpos == Xpos::Vb || tree.has(complement, &["mark"]);
    let is_predicate = is_infinitive || tree.is_tagged(complement, &[Upos::Adj]);
    let can_rise = tree.is(complement, &["obl"]) || tree.is(complement, &["xcomp"]) && is_predicate;
    can_rise.then_some(complement)
}
