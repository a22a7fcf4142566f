//! Japanese CCG from bunsetsu dependencies, after Kojima et al. (sections 3.1 to 3.6).

mod binarize;
mod case;
#[cfg(feature = "cli")]
pub mod class_table;
mod derive;
mod leaves;
#[cfg(feature = "web")]
pub mod passes;
mod phrase;
mod raise;
mod roles;
mod rules;
#[cfg(all(test, feature = "train"))]
pub mod samples;
#[cfg(all(test, feature = "train"))]
mod tests;
mod tree;
mod unary;
mod voice;

#[cfg(feature = "train")]
use {super::Failure, crate::ccg::Derivation, crate::tree::Sentence};

/// The derivation of a projective sentence, with one leaf for each morpheme.
#[cfg(feature = "train")]
pub fn convert(sentence: &Sentence) -> Result<Derivation, Failure> {
    let mut phrases = phrase::read(sentence)?;
    roles::assign(sentence, &mut phrases);
    let brackets = binarize::binarize(&phrases)?;
    let tree = raise::raise_particles(&brackets, &phrases);
    let mut tree = unary::insert_unary_nodes(tree);
    leaves::assign_fixed_categories(&mut tree);
    rules::choose_rules(&mut tree);
    derive::apply_top_down(&tree, sentence)
}
