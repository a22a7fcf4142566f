//! Combinatory categorial grammar: categories, rules, derivations, and the search for them.

pub mod bond;
mod category;
#[cfg(feature = "train")]
mod check;
mod combinator;
mod derivation;
mod english;
mod grammar;
pub mod japanese;
#[cfg(test)]
pub mod naive;
mod rule;
pub mod schema;
pub mod search;
#[cfg(any(feature = "cli", feature = "web"))]
mod symbol;
mod table;
mod unify;
mod word_bonds;

pub use category::{Category, Shape, Slash};
#[cfg(feature = "train")]
pub use check::check;
#[cfg(any(feature = "cli", feature = "web"))]
pub use combinator::combine;
pub use derivation::{Derivation, Top};
pub use english::is_plain;
pub use grammar::Grammar;
#[cfg(any(feature = "cli", feature = "web"))]
pub use rule::BankRule;
pub use rule::{Binary, Combinator, Kind, Rule, Unary};
#[cfg(any(feature = "cli", feature = "web"))]
pub use symbol::Symbol;
pub use word_bonds::word_bonds;
