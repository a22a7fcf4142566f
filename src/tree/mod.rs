//! Dependency trees over words and bunsetsu.
//!
//! A bare tree is a slice of heads, counted from 0, with `None` for the root.

mod eisner;
pub mod morphemes;
mod projective;
mod sentence;

pub use eisner::best_projective;
pub use projective::{is_projective, is_tree, lift};
pub use sentence::{Bunsetsu, CaseLink, Sentence, Word};
