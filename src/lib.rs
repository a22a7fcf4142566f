//! HPSG supertags, CCG derivations, dependency trees and left-corner depth for Japanese and English.
//!
//! Modules stand on five floors and import only from below; see `docs/architecture.md`.

#![deny(missing_docs)]
// The page and the command line each use a part of the lower floors, so only a build with both
// can tell what is dead. CI lints that build.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

mod analyzer;
mod ccg;
mod cluster;
mod corpus;
#[cfg(feature = "cli")]
mod experiment;
mod export;
mod extract;
mod figure;
mod hpsg;
mod induction;
mod kakari;
mod language;
mod left_corner;
mod limits;
mod link;
mod model;
mod text;
#[cfg(feature = "cli")]
mod train;
mod tree;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzz;
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

pub use analyzer::{Analysis, AnalysisError, Analyzer, Candidate, Note, Options, Pin, Token};
pub use ccg::{Category, Derivation, Rule};
pub use language::Language;
pub use model::ModelError;
pub use tree::Bunsetsu;
