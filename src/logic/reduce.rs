//! β-reduction, leftmost and outermost first, which finds a normal form wherever there is one.

use super::term::{Shape, Term};
use crate::limits;

/// A term passed a limit before it was reduced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the term is too large, or takes too many steps to reduce")]
pub struct TooLong;

impl Term {
    /// After one reduction, if there is any to make.
    pub fn step(&self) -> Option<Self> {
        if !self.has_redex() {
            return None;
        }
        if let Shape::Apply(function, argument) = self.shape()
            && function.is_lambda()
        {
            return function.shape().parts().next().map(|body| body.filled(argument));
        }
        let mut is_made = false;
        Some(self.rebuilt(0, |part, _| {
            let next = if is_made { None } else { part.step() };
            is_made |= next.is_some();
            next.unwrap_or_else(|| part.clone())
        }))
    }

    #[cfg(any(feature = "cli", feature = "web"))]
    pub fn reduced(&self) -> Result<Self, TooLong> {
        self.reduced_within(&mut { usize::MAX })
    }

    /// Each step takes the term's size from the budget.
    pub fn reduced_within(&self, budget: &mut usize) -> Result<Self, TooLong> {
        let mut term = self.clone();
        for _ in 0..=limits::REDUCTION_STEPS {
            *budget = budget.checked_sub(term.size()).ok_or(TooLong)?;
            if term.size() > limits::TERM_SIZE || term.depth() > limits::TERM_NESTING {
                break;
            }
            match term.step() {
                Some(next) => term = next,
                None => return Ok(term),
            }
        }
        Err(TooLong)
    }
}
