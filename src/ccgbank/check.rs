//! The checker: is a derivation, in the short forms, one of the CCGbank's grammar?
//!
//! It knows nothing of the conversion, and works each result out from the step's inputs.

use super::atom::{Case, Form};
use crate::ccg::{BankRule, Binary, Category, Derivation, Kind, Slash, combine};

/// The rules that the CCGbank calls by the same symbols as Kojima.
const SHARED: [Binary; 8] = [
    Binary::ForwardApplication,
    Binary::BackwardApplication,
    Binary::ForwardComposition,
    Binary::BackwardComposition2,
    Binary::BackwardComposition3,
    Binary::BackwardComposition4,
    Binary::ForwardCrossed2,
    Binary::ForwardCrossed3,
];

pub fn is_legal(derivation: &Derivation) -> bool {
    derivation.leaves().map(|(token, _)| token).eq(derivation.span())
        && derivation.nodes().all(|node| has_known_atoms(node.category()) && is_legal_step(node))
}

fn has_known_atoms(category: &Category) -> bool {
    match category.split() {
        Some((result, _, argument)) => has_known_atoms(result) && has_known_atoms(argument),
        None if category.is_atom("S") => category.feature().is_none_or(|form| form.parse::<Form>().is_ok()),
        None => category.is_atom("NP") && category.feature().is_none_or(|case| case.parse::<Case>().is_ok()),
    }
}

fn is_legal_step(node: &Derivation) -> bool {
    let Derivation::Node { category, rule, children } = node else { return true };
    let inputs: Vec<_> = children.iter().map(Derivation::category).collect();
    match (rule.kind(), &inputs[..]) {
        (Kind::Binary(rule), [left, right]) => SHARED.contains(&rule) && gives(rule, left, right, category),
        (Kind::Bank(BankRule::Sequence), [left, right]) => {
            is_root(left) && is_root(right) && *right == category
        }
        (Kind::Bank(rule), [left, right]) => {
            rule.binary().is_some_and(|rule| gives(rule, left, right, category))
        }
        (Kind::Bank(rule), [input]) => changes(rule, input, category),
        _ => false,
    }
}

fn gives(rule: Binary, left: &Category, right: &Category, result: &Category) -> bool {
    // To the combinators a bare `NP` has any case; as an argument it has none.
    let wants_case = right.split().is_some_and(|(.., wanted)| wanted.is_atom("NP") && !is_caseless(wanted));
    let lacks_case = rule == Binary::BackwardApplication && wants_case && is_caseless(left);
    !lacks_case && combine(rule.combinator(), left, right, Slash::Backward).as_ref() == Some(result)
}

fn changes(rule: BankRule, input: &Category, result: &Category) -> bool {
    let gap = match input.split() {
        Some((clause, Slash::Backward, gap)) if clause.is_atom("S") && gap.is_atom("NP") => Some(gap),
        _ => None,
    };
    let (fits, expected) = match rule {
        BankRule::InternalAdnominal => (gap.is_some(), "NP/NP"),
        BankRule::ExternalAdnominal => (input.is_atom("S"), "NP/NP"),
        BankRule::Adverbial => (is_root(input), "S/S"),
        BankRule::AdverbialSharingSubject => {
            (gap.and_then(Category::feature) == Some("ga"), r"(S\NP[ga])/(S\NP[ga])")
        }
        BankRule::BackwardComposition1 | BankRule::ForwardCrossed1 | BankRule::Sequence => return false,
    };
    fits && *result == Category::literal(expected)
}

fn is_root(category: &Category) -> bool {
    category.is_atom("S") || is_caseless(category)
}

fn is_caseless(category: &Category) -> bool {
    category.is_atom("NP") && matches!(category.feature(), None | Some("nc"))
}
