//! Dependency trees over words and bunsetsu.
//!
//! A bare tree is a slice of heads, counted from 0, with `None` for the root.

mod arcs;
mod bunsetsu;
mod eisner;
pub mod morphemes;
#[cfg(any(test, feature = "train", feature = "web"))]
mod projective;
mod sentence;
#[cfg(feature = "web")]
pub mod sketch;
mod unit;
mod upos;
mod word;
mod xpos;

pub use arcs::{Arc, ArcMatrix, ArcScores, ArcsByHead};
pub use bunsetsu::{ArcKind, Bunsetsu};
pub use eisner::best_projective;
#[cfg(feature = "web")]
pub use projective::lift;
#[cfg(any(test, feature = "train", feature = "web"))]
pub use projective::{is_projective, is_tree};
#[cfg(any(feature = "train", feature = "web"))]
pub use sentence::CaseLink;
pub use sentence::Sentence;
pub use unit::Unit;
pub use upos::Upos;
pub use word::{Word, dependents, dominates};
pub use xpos::{Juman, Xpos};
