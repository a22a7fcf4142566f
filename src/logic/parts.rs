//! Formulas put together and taken apart.

use super::term::{Binder, Connective, Shape, TRUE, Term, Variable};

impl Term {
    pub fn exists(letter: char, body: impl FnOnce(Self) -> Self) -> Self {
        Self::binding(Binder::Exists, letter, body)
    }

    pub fn and(&self, right: &Self) -> Self {
        self.join(Connective::And, right)
    }

    pub fn conjunction(conjuncts: impl IntoIterator<Item = Self>) -> Self {
        conjuncts.into_iter().reduce(|left, right| left.and(&right)).unwrap_or_else(Self::truth)
    }

    pub fn truth() -> Self {
        Self::constant(TRUE)
    }

    /// Left to right, however they are bracketed.
    pub fn conjuncts(&self) -> Vec<Self> {
        match self.shape() {
            Shape::Join(Connective::And, left, right) => [left.conjuncts(), right.conjuncts()].concat(),
            _ => vec![self.clone()],
        }
    }

    pub fn mentions(&self, variable: Variable) -> bool {
        match self.shape() {
            Shape::Free(own) => *own == variable,
            shape => shape.parts().any(|part| part.mentions(variable)),
        }
    }

    /// With each part changed. A body is opened first, so that `change` meets no loose variable.
    pub fn map_parts(&self, mut change: impl FnMut(&Self) -> Self) -> Self {
        match self.open() {
            Some((binder, variable, body)) => variable.bind(binder, &change(&body)),
            None => self.rebuilt(0, |part, _| change(part)),
        }
    }

    pub fn replacing(&self, variable: Variable, value: &Self) -> Self {
        self.closing(variable, 0).filled(value)
    }

    /// With the constants for which `value` has a closed term replaced by it.
    pub fn expanded(&self, value: &impl Fn(&str) -> Option<Self>) -> Self {
        self.name().and_then(value).unwrap_or_else(|| self.rebuilt(0, |part, _| part.expanded(value)))
    }
}
