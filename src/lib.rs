//! HPSG supertags, CCG derivations, dependency trees and left-corner depth for Japanese and English.
//!
//! Modules stand on floors, and import only from below; see `docs/architecture.md`.

#![deny(missing_docs)]

mod analysis;
mod analyzer;
mod arguments;
mod ccg;
mod furigana;
mod hpsg;
mod language;
mod left_corner;
mod limits;
mod logic;
mod model;
mod supertag;
mod text;
mod tree;
mod warnings;
mod word_class;
mod workbench;

// What training makes or reads, and the page shows.
#[cfg(any(feature = "train", feature = "web"))]
mod cluster;
#[cfg(any(feature = "train", feature = "web"))]
mod corpus;
#[cfg(any(feature = "train", feature = "web"))]
mod induction;
#[cfg(any(feature = "train", feature = "web"))]
mod kakari;
#[cfg(any(feature = "train", feature = "web"))]
mod lexicon;

// Only the command line and the page write meanings.
#[cfg(any(feature = "cli", feature = "web"))]
mod meaning;

// An analysis as a picture, a file or a URL.
#[cfg(any(feature = "cli", feature = "web"))]
mod ccgbank;
#[cfg(feature = "web")]
mod exercise;
#[cfg(any(feature = "cli", feature = "web"))]
mod figure;
#[cfg(any(feature = "cli", feature = "web"))]
mod formats;
#[cfg(feature = "web")]
mod link;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "train")]
#[doc(hidden)]
pub mod experiment;
// The page has Kojima's passes as a program of their own, which it loads when asked.
#[cfg(any(feature = "train", feature = "web"))]
#[doc(hidden)]
pub mod extract;
#[cfg(all(feature = "cli", feature = "web", any(test, fuzzing)))]
#[doc(hidden)]
pub mod fuzz;
#[cfg(feature = "train")]
#[doc(hidden)]
pub mod train;
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

pub use analysis::{Analysis, Argument, Bunsetsu, Candidate, Gap, Note, Pin, Role, Token, Warning};
pub use analyzer::{AnalysisError, Analyzer, Options};
pub use ccg::{Category, Derivation, Rule};
pub use language::Language;
pub use model::ModelError;
pub use workbench::{Grammar, Mistake, Parse, Reading, Rules, RulesError};
