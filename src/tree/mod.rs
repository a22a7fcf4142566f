//! Dependency trees over words and bunsetsu.
//!
//! A bare tree is a slice of heads, counted from 0, with `None` for the root.

mod arcs;
mod bunsetsu;
mod eisner;
pub mod morphemes;
mod projective;
mod sentence;
mod unit;
mod upos;
mod word;
mod xpos;

pub use arcs::{Arc, ArcMatrix, ArcScores, ArcsByHead};
pub use bunsetsu::{ArcKind, Bunsetsu};
pub use eisner::best_projective;
pub use projective::{is_projective, is_tree, lift};
pub use sentence::{CaseLink, Sentence};
pub use unit::Unit;
pub use upos::Upos;
pub use word::Word;
pub use xpos::{Juman, Xpos};
