//! Japanese CCG from bunsetsu dependencies, after Kojima et al.

use super::Failure;
use crate::ccg::Derivation;
use crate::tree::Sentence;

pub fn convert(sentence: &Sentence) -> Result<Derivation, Failure> {
    Err(Failure { cause: "no converter", detail: sentence.id.clone() })
}
