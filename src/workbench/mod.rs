//! A user's own CCG: a lexicon in NLTK's format, and every derivation that it gives. See `docs/workbench.md`.

mod arity;
#[cfg(feature = "web")]
mod by_hand;
mod category;
mod chart;
mod failure;
#[cfg(any(feature = "cli", feature = "web"))]
mod file;
mod forest;
#[cfg(feature = "web")]
mod from_analysis;
mod lexicon;
mod line;
mod mistake;
mod parse;
mod rules;
#[cfg(any(feature = "cli", feature = "web"))]
mod shown;
#[cfg(all(test, feature = "shipped", feature = "web"))]
mod tests;
mod tree;

pub use lexicon::Grammar;
pub use mistake::Mistake;
pub use parse::{Parse, Reading};
pub use rules::{Rules, RulesError};
#[cfg(feature = "web")]
pub use {
    by_hand::{Bench, Constituent},
    from_analysis::from_analysis,
    rules::{Join, Switch},
};
#[cfg(any(feature = "cli", feature = "web"))]
pub use {file::GrammarFile, parse::Outcome, shown::analysis, tree::Tree};
