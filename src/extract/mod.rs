//! From treebanks to CCG derivations.

pub mod coverage;
pub mod english;
mod failure;
pub mod japanese;

pub use failure::Failure;

use crate::ccg::{self, Derivation, Grammar};
use crate::language::Language;
use crate::tree::Sentence;

/// The derivation of a projective treebank sentence, if the checker accepts it.
pub fn convert(language: Language, sentence: &Sentence) -> Result<Derivation, Failure> {
    let derivation = match language {
        Language::English => english::convert(sentence)?,
        Language::Japanese => japanese::convert(sentence)?,
    };
    let grammar = Grammar::of(language);
    ccg::check(grammar, &derivation)
        .map_err(|step| Failure { cause: "illegal step", detail: step.to_string() })?;
    if derivation.span() != (0..sentence.words.len()) || grammar.root_cost(derivation.category()).is_none() {
        return Err(Failure { cause: "not a whole sentence", detail: derivation.category().to_string() });
    }
    Ok(derivation)
}
