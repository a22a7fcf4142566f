//! Combinatory categorial grammar: categories, rules, derivations, and the search for them.

mod category;
mod check;
mod combinator;
mod derivation;
mod english;
mod grammar;
mod japanese;
mod rule;
pub mod search;
mod unify;

pub use category::{Category, Shape, Slash};
pub use check::check;
pub use derivation::Derivation;
pub use grammar::Grammar;
pub use rule::{Combinator, Rule};
