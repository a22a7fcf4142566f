//! A Japanese analysis in the notation of the Japanese CCGbank. `docs/notation.md` has the mapping.
//!
//! `phrase` reads from Kojima's derivation which phrase depends on which, `derive` hands the CCGbank's
//! categories down that tree, and `check` tests the result. Only figures and exports see it.

mod atom;
mod check;
mod derive;
mod phrase;
#[cfg(test)]
mod tests;

pub use atom::Features;

use std::borrow::Cow;

use crate::analysis::Analysis;
use crate::ccg::Derivation;
use crate::language::Language;
use derive::Subjects;

/// How Japanese categories and derivations are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Notation {
    /// That of Kojima et al., in which the parser works
    #[default]
    Kojima,
    /// That of the Japanese CCGbank, as depccg writes it
    Ccgbank,
}

#[derive(Debug, PartialEq, thiserror::Error)]
#[error("the derivation cannot be written in the CCGbank's notation")]
pub struct Unconvertible;

impl Notation {
    pub fn apply(self, analysis: &Analysis) -> Result<Cow<'_, Analysis>, Unconvertible> {
        match self {
            Self::Kojima => Ok(Cow::Borrowed(analysis)),
            Self::Ccgbank => convert(analysis, Features::Short),
        }
    }
}

/// Every reading with the CCGbank's categories and derivations. English is left as it is.
pub fn convert(analysis: &Analysis, features: Features) -> Result<Cow<'_, Analysis>, Unconvertible> {
    if analysis.lang != Language::Japanese {
        return Ok(Cow::Borrowed(analysis));
    }
    let mut converted = analysis.clone();
    convert_reading(&mut converted, features)?;
    for reading in &mut converted.alternatives {
        convert_reading(reading, features)?;
    }
    Ok(Cow::Owned(converted))
}

fn convert_reading(reading: &mut Analysis, features: Features) -> Result<(), Unconvertible> {
    for derivation in &mut reading.derivations {
        *derivation = convert_derivation(derivation, features)?;
        for (index, category) in derivation.leaves() {
            let token = reading.tokens.get_mut(index).ok_or(Unconvertible)?;
            token.category = Some(category.clone());
            // The scorer guesses in Kojima's notation, and a category alone has no counterpart.
            token.category_candidates.clear();
        }
    }
    Ok(())
}

fn convert_derivation(kojima: &Derivation, features: Features) -> Result<Derivation, Unconvertible> {
    // A caller of the npm package may hand back what it was given.
    if features == Features::Short && check::is_legal(kojima) {
        return Ok(kojima.clone());
    }
    let sentence = phrase::Sentence::read(kojima).ok_or(Unconvertible)?;
    // The long features are for ccg2lambda, whose templates have no `ADV1`.
    let subjects = if features == Features::Long { Subjects::Dropped } else { Subjects::Shared };
    let short = derive::derivation(&sentence, Features::Short, subjects);
    if !check::is_legal(&short) || short.span() != kojima.span() {
        return Err(Unconvertible);
    }
    Ok(match features {
        Features::Short => short,
        Features::Long => derive::derivation(&sentence, Features::Long, subjects),
    })
}
