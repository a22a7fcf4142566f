//! A second opinion on derivations, for tests.
//!
//! `ccg::check` and the search share their combinators, so a wrong one passes both. This shares only
//! the grammars' tables: it reads categories and rules from their spelling, and tries every value of
//! `T` in place of unifying.

mod random;
mod schemas;
mod spelling;
mod tests;

pub use random::random_pair;

use super::{Derivation, Slash, english, japanese};
use crate::language::Language;

/// Whether every step is an instance of a schema that the language allows; if not, the first that is not.
pub fn check(language: Language, derivation: &Derivation) -> Result<(), String> {
    let table = match language {
        Language::English => &english::TABLE,
        Language::Japanese => &japanese::TABLE,
    };
    let Derivation::Node { category, rule, children } = derivation else { return Ok(()) };
    let inputs: Vec<_> = children.iter().map(|child| child.category().to_string()).collect();
    let mut results = Vec::new();
    match &inputs[..] {
        [only] => {
            for change in table.unary.iter().filter(|change| <&str>::from(change.rule) == rule.name()) {
                results.extend(schemas::unary(rule.name(), change.from, change.to, only));
            }
        }
        [left, right] if table.binary.iter().any(|join| <&str>::from(join.rule) == rule.name()) => {
            results = schemas::binary(rule.name(), left, right, table.conjunction == Slash::Forward);
        }
        _ => {}
    }
    if !results.contains(&category.to_string()) {
        return Err(format!("{inputs:?} {rule} gives {results:?}, not {category}"));
    }
    children.iter().try_for_each(|child| check(language, child))
}
