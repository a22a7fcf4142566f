//! The arguments of Japanese predicates, in the cases of the active voice.
//!
//! A particle's category names the case that its phrase fills, and a suffix's category the cases that it
//! changes. So the cases of the surface are filled first, and then taken back through each suffix.

mod distant;
mod frame;
mod phrase;
mod surface;
mod voice;

pub use phrase::Phrase;
pub use voice::Predicate;

use crate::ccg::Derivation;
use crate::tree::Sentence;

pub struct Clauses<'a> {
    /// One for each bunsetsu, with the heads of the linguist's tree.
    pub phrases: Vec<Phrase<'a>>,
    pub predicates: Vec<Predicate>,
}

impl<'a> Clauses<'a> {
    /// The derivations must cover the sentence's morphemes from left to right.
    pub fn new(sentence: &'a Sentence, derivations: &'a [Derivation]) -> Self {
        let mut phrases = phrase::read(sentence, derivations);
        distant::restore_dislocated(&mut phrases);
        let mut clauses: Vec<_> =
            (0..phrases.len()).map(|index| surface::Clause::of(index, &phrases)).collect();
        distant::fill(&mut clauses, &mut phrases);
        let predicates =
            clauses.into_iter().flatten().flat_map(|clause| voice::predicates(clause, &phrases)).collect();
        Self { phrases, predicates }
    }
}
