//! The other order of two quantifiers, or of a quantifier and a negation.
//!
//! The letter of a variable says what it is: `e` an event, whose scope is always the lowest; `d` a definite,
//! whose scope makes no difference; `n` a variable that goes with a negation, as that of *no* does.

use super::term::{Binder, Connective, Shape, Term, Variable};
use super::tidy::tidy;

/// What takes scope.
enum Operator {
    Not,
    Quantifier { force: Force, variable: Variable, restriction: Term },
}

#[derive(Clone, Copy, PartialEq)]
enum Force {
    Every,
    Some,
    No,
}

/// The formula with one pair swapped, for each pair of neighbours whose order matters.
pub fn other_scopes(formula: &Term) -> Vec<Term> {
    let mut others: Vec<Term> = Vec::new();
    for other in swaps(formula).iter().map(tidy) {
        if other != *formula && !others.contains(&other) {
            others.push(other);
        }
    }
    others
}

fn swaps(formula: &Term) -> Vec<Term> {
    if let Some((outer, scope)) = split(formula) {
        let deeper = swaps(&scope).into_iter().map(|scope| outer.over(&scope));
        return swapped(&outer, &scope).into_iter().chain(deeper).collect();
    }
    match formula.shape() {
        Shape::Join(connective, left, right) => {
            let lefts = swaps(left).into_iter().map(|left| left.join(*connective, right));
            lefts.chain(swaps(right).iter().map(|right| left.join(*connective, right))).collect()
        }
        _ => Vec::new(),
    }
}

fn swapped(outer: &Operator, scope: &Term) -> Option<Term> {
    let (inner, scope) = split(scope)?;
    if inner.letter() == Some('d') {
        let passed = swapped(outer, &scope).filter(|_| !inner.depends_on(outer));
        return passed.map(|formula| inner.over(&formula));
    }
    let matters = match (outer.force(), inner.force()) {
        (None, Some(Force::No)) | (Some(Force::No), None) | (None, None) => false,
        (outer, inner) => outer != inner || outer == Some(Force::No),
    };
    let is_fixed =
        |it: &Operator| it.letter() == Some('d') || it.letter() == Some('n') && it.force() != Some(Force::No);
    (matters && !is_fixed(outer) && !is_fixed(&inner) && !inner.depends_on(outer))
        .then(|| inner.over(&outer.over(&scope)))
}

fn split(formula: &Term) -> Option<(Operator, Term)> {
    if let Shape::Not(only) = formula.shape() {
        return Some(match split(only) {
            Some((Operator::Quantifier { force: Force::Some, variable, restriction }, scope))
                if variable.letter == 'n' =>
            {
                (Operator::Quantifier { force: Force::No, variable, restriction }, scope)
            }
            _ => (Operator::Not, only.clone()),
        });
    }
    let (binder, variable, body) = formula.open().filter(|(_, variable, _)| variable.letter != 'e')?;
    let (force, restriction, scope) = match (binder, body.shape()) {
        (Binder::All, Shape::Join(Connective::Implies, restriction, scope)) => {
            (Force::Every, restriction.clone(), scope.clone())
        }
        (Binder::Exists, Shape::Join(Connective::And, restriction, scope)) => {
            (Force::Some, restriction.clone(), scope.clone())
        }
        _ => return None,
    };
    Some((Operator::Quantifier { force, variable, restriction }, scope))
}

impl Operator {
    fn over(&self, scope: &Term) -> Term {
        let Self::Quantifier { force, variable, restriction } = self else { return scope.negated() };
        match force {
            Force::Every => variable.bind(Binder::All, &restriction.join(Connective::Implies, scope)),
            Force::Some => variable.bind(Binder::Exists, &restriction.and(scope)),
            Force::No => variable.bind(Binder::Exists, &restriction.and(scope)).negated(),
        }
    }

    fn force(&self) -> Option<Force> {
        match self {
            Self::Not => None,
            Self::Quantifier { force, .. } => Some(*force),
        }
    }

    fn letter(&self) -> Option<char> {
        match self {
            Self::Not => None,
            Self::Quantifier { variable, .. } => Some(variable.letter),
        }
    }

    fn depends_on(&self, outer: &Self) -> bool {
        match (self, outer) {
            (Self::Quantifier { restriction, .. }, Self::Quantifier { variable, .. }) => {
                restriction.mentions(*variable)
            }
            _ => false,
        }
    }
}
