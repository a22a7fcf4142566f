//! English CCG from Universal Dependencies.
//!
//! Four passes: `role` says what each word is to its head, `extraction` and `displacement` find what
//! is out of its place, `lexicon` hands categories down from the root, and `chart` joins them along the tree's arcs.

mod atoms;
mod chart;
pub mod class_table;
mod coordination;
mod displacement;
mod extraction;
mod fronting;
mod head;
mod lexicon;
mod modifier;
mod role;
mod spelling;
mod spine;
mod syntax;
#[cfg(test)]
pub mod tests;
mod tree;
mod valency;
pub mod valency_table;
#[cfg(feature = "cli")]
pub mod word_list;

use super::Failure;
use crate::ccg::Derivation;
use crate::limits;
use crate::tree::{Sentence, is_projective, is_tree};
use syntax::Syntax;

pub fn convert(sentence: &Sentence) -> Result<Derivation, Failure> {
    if sentence.words.len() > limits::SENTENCE_WORDS {
        return Err(Failure { cause: "too long", detail: format!("{} words", sentence.words.len()) });
    }
    let heads = sentence.heads();
    if !is_tree(&heads) || !is_projective(&heads) {
        return Err(Failure { cause: "not a projective tree", detail: sentence.id.clone() });
    }
    let tree = tree::Tree::new(&sentence.words);
    let derive = |syntax| chart::derive(&lexicon::Lexicon::assign(syntax));
    derive(Syntax::of(&tree)).or_else(|_| derive(Syntax::without_displacement(&tree)))
}
