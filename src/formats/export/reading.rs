//! A reading with all that an export may write of it.

use crate::analysis::Analysis;
use crate::logic::Syntax;
use crate::meaning::{Meaning, NoMeaning, Style};

pub struct Reading<'a> {
    /// Signs and meanings are built along Kojima's derivation.
    pub original: &'a Analysis,
    /// In the chosen notation.
    pub written: &'a Analysis,
    /// `None` if none was asked for.
    pub meaning: Option<Result<Meaning, NoMeaning>>,
}

impl<'a> Reading<'a> {
    pub fn all(original: &'a Analysis, written: &'a Analysis, style: Option<Style>) -> Vec<Self> {
        let reading = |(original, written)| Self {
            original,
            written,
            meaning: style.map(|style| Meaning::new(original, style)),
        };
        original.readings().zip(written.readings()).map(reading).collect()
    }

    /// The meaning, if its steps are those of the derivation that is written.
    pub fn meant_steps(&self) -> Option<&Meaning> {
        self.meaning.as_ref()?.as_ref().ok().filter(|_| self.original.derivations == self.written.derivations)
    }

    /// In NLTK's syntax.
    pub fn formula(&self) -> Option<Result<String, NoMeaning>> {
        Some(
            self.meaning
                .as_ref()?
                .as_ref()
                .map(|meaning| meaning.formula.written(Syntax::Nltk))
                .map_err(|why| *why),
        )
    }
}
