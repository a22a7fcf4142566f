//! The λ-calculus with first-order logic: terms, their reduction, and the ways to write them.

mod combinators;
#[cfg(any(feature = "cli", feature = "web"))]
mod parts;
mod read;
mod reduce;
#[cfg(any(feature = "cli", feature = "web"))]
mod scope;
mod term;
#[cfg(all(test, any(feature = "cli", feature = "web")))]
mod tests;
#[cfg(any(feature = "cli", feature = "web"))]
mod tidy;
#[cfg(any(feature = "cli", feature = "web"))]
mod tptp;
mod write;

pub use combinators::{compose, raise, substitute};
pub use read::{Fault, constant_name, read};
pub use reduce::TooLong;
pub use term::{Binder, Shape, Term, Variable};
pub use write::Syntax;
#[cfg(any(feature = "cli", feature = "web"))]
pub use {scope::other_scopes, term::Connective, tidy::tidy, tptp::tptp};
