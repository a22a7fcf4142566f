//! Rewrites that keep a term's meaning and make it easier to read.

use super::term::{Binder, Connective, Shape, Term, Variable};

/// Drops `True`, repeated conjuncts, double negations and idle quantifiers, and turns `∃x.(x = a ∧ P(x))` into `P(a)`.
pub fn tidy(term: &Term) -> Term {
    if let Some((binder, variable, body)) = term.open() {
        return bound(binder, variable, &tidy(&body));
    }
    match term.shape() {
        Shape::Join(Connective::And, ..) => conjunction(term.conjuncts().iter().map(tidy)),
        Shape::Join(connective, left, right) => join(*connective, &tidy(left), &tidy(right)),
        Shape::Not(only) => denial(&tidy(only)),
        _ => term.map_parts(tidy),
    }
}

fn denial(formula: &Term) -> Term {
    match formula.shape() {
        Shape::Not(denied) => denied.clone(),
        _ => formula.negated(),
    }
}

fn conjunction(parts: impl Iterator<Item = Term>) -> Term {
    let mut kept = Vec::new();
    for conjunct in parts.flat_map(|part| part.conjuncts()) {
        if !conjunct.is_truth() && !kept.contains(&conjunct) {
            kept.push(conjunct);
        }
    }
    Term::conjunction(kept)
}

fn join(connective: Connective, left: &Term, right: &Term) -> Term {
    match (connective, right.shape()) {
        (Connective::Equals, _) if left == right => Term::truth(),
        (Connective::Implies, _) if left.is_truth() => right.clone(),
        (Connective::Implies, Shape::Join(Connective::Implies, further, then)) => {
            conjunction([left.clone(), further.clone()].into_iter()).join(connective, then)
        }
        _ => left.join(connective, right),
    }
}

fn bound(binder: Binder, variable: Variable, body: &Term) -> Term {
    match (binder, body.shape()) {
        (Binder::All | Binder::Exists, _) if !body.mentions(variable) => body.clone(),
        (Binder::Exists, _) => match value(variable, body) {
            Some(value) => tidy(&body.replacing(variable, &value)),
            None => variable.bind(binder, body),
        },
        (Binder::All, Shape::Join(Connective::Implies, condition, then)) => {
            match value(variable, condition) {
                Some(value) => tidy(&body.replacing(variable, &value)),
                None => match then.shape() {
                    Shape::Not(denied) if denied.is_truth() || value(variable, denied).is_some() => {
                        tidy(&variable.bind(Binder::Exists, &condition.and(denied))).negated()
                    }
                    _ => variable.bind(binder, body),
                },
            }
        }
        _ => variable.bind(binder, body),
    }
}

/// What a conjunct equates the variable with.
fn value(variable: Variable, formula: &Term) -> Option<Term> {
    let own = variable.term();
    formula.conjuncts().iter().find_map(|conjunct| match conjunct.shape() {
        Shape::Join(Connective::Equals, left, right) => {
            let other = if *left == own { right } else { Some(left).filter(|_| *right == own)? };
            (!other.mentions(variable)).then(|| other.clone())
        }
        _ => None,
    })
}
