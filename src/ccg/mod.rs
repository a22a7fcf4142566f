//! Combinatory categorial grammar: categories, rules, derivations, and the search for them.

mod category;
mod check;
mod combinator;
mod derivation;
mod english;
mod grammar;
mod japanese;
#[cfg(test)]
pub mod naive;
mod rule;
pub mod search;
mod symbol;
mod table;
mod unify;

pub use category::{Category, Shape, Slash};
pub use check::check;
pub use derivation::{Derivation, Top};
pub use grammar::Grammar;
pub use rule::{Binary, Combinator, Kind, Rule, Unary};
pub use symbol::Symbol;
