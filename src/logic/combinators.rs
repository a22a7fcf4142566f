//! The terms of CCG's rules.

use super::term::{Term, Variable};

/// `λz.f(g(z))`, with as many `z` as the degree. At degree 0 that is application.
pub fn compose(primary: &Term, secondary: &Term, passed: &[Variable]) -> Term {
    primary.of(&secondary.of_all(passed.iter().map(|variable| variable.term()))).over(passed)
}

/// `λz.f(z)(g(z))`.
pub fn substitute(primary: &Term, secondary: &Term, shared: Variable) -> Term {
    primary.of(&shared.term()).of(&secondary.of(&shared.term())).over(&[shared])
}

/// `λx.λV.V(x)`.
pub fn raise(raised: Variable) -> Term {
    Term::lambda('V', |functor| functor.of(&raised.term())).over(&[raised])
}
