//! From treebanks to CCG derivations.

#[cfg(feature = "train")]
pub mod coverage;
#[cfg(feature = "train")]
pub mod english;
mod failure;
pub mod japanese;

pub use failure::Failure;

#[cfg(feature = "train")]
use crate::{
    ccg::{self, Derivation, Grammar},
    language::Language,
    tree::Sentence,
};

/// The derivation of a projective treebank sentence, if the checker accepts it.
#[cfg(feature = "train")]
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
