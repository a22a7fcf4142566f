//! HPSG supertags, CCG derivations, dependency trees and left-corner depth for Japanese and English.
//!
//! Modules stand on five floors and import only from below; see `docs/architecture.md`.

#![deny(missing_docs)]
// The page and the command line each use a part of the lower floors, so only a build with both
// can tell what is dead. CI lints that build.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

mod analysis;
mod analyzer;
mod ccg;
mod cluster;
mod corpus;
mod figure;
mod formats;
mod hpsg;
mod induction;
mod kakari;
mod language;
mod left_corner;
mod lexicon;
mod limits;
mod link;
mod model;
mod supertag;
mod text;
mod tree;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "train")]
#[doc(hidden)]
pub mod experiment;
#[cfg(feature = "train")]
#[doc(hidden)]
pub mod extract;
#[cfg(all(feature = "train", any(test, fuzzing)))]
#[doc(hidden)]
pub mod fuzz;
#[cfg(feature = "train")]
#[doc(hidden)]
pub mod train;
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

pub use analysis::{Analysis, Bunsetsu, Candidate, Note, Pin, Token};
pub use analyzer::{AnalysisError, Analyzer, Options};
pub use ccg::{Category, Derivation, Rule};
pub use language::Language;
pub use model::ModelError;
