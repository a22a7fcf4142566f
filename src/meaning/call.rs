//! What is handed down a derivation while its terms are composed.

use std::ops::Range;

use crate::ccg::Category;
use crate::logic::Term;

/// What a phrase is told from above.
#[derive(Clone)]
pub struct Call {
    /// Its category without `T`; `NP` for a name or a coordination of nouns that makes a noun phrase itself.
    pub category: Category,
    /// The words of the lowest phrase above it whose category has no `T`.
    pub scope: Range<usize>,
    pub restricts: bool,
    /// The determiner that a coordination of nouns gives to each.
    pub determiner: Option<Term>,
}

impl Call {
    pub fn about(&self, category: Category) -> Self {
        Self { category, scope: self.scope.clone(), restricts: false, determiner: None }
    }

    /// For the part that passes on what the whole was told.
    pub fn through(&self, category: Category) -> Self {
        Self { category, ..self.clone() }
    }
}
