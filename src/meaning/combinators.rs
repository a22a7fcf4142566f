//! The term of each rule that the lexicon does not list.

use super::types::{Type, lifted};
use crate::ccg::Category;
use crate::language::Language;
use crate::logic::{Binder, Connective, Term, Variable};

fn terms(variables: &[Variable]) -> impl Iterator<Item = Term> {
    variables.iter().map(|variable| variable.term())
}

pub fn variables(types: &[&Type]) -> Vec<Variable> {
    types.iter().map(|each| each.variable()).collect()
}

/// The property of being what a noun phrase stands for.
pub fn being(phrase: &Term) -> Term {
    Term::lambda('x', |one| phrase.of(&Term::lambda('y', |other| other.join(Connective::Equals, &one))))
}

/// Raises a noun phrase over a functor that takes an entity and gives `result`.
pub fn raise_over_entity(result: &Type) -> Term {
    let mut passed = variables(&result.uncurried().0);
    passed.extend(result.last_variable());
    Term::lambda('Q', |quantifier| {
        Term::lambda('V', |functor| {
            quantifier.of(&Term::lambda('x', |thing| functor.of(&thing).of_all(terms(&passed)))).over(&passed)
        })
    })
}

/// Joins two phrases of one type. A noun phrase that both take is quantified once, so that they share its referent.
pub fn coordinate(connective: Connective, conjunct: &Type) -> Term {
    let arguments = conjunct.uncurried().0;
    let (mut passed, mut given, mut shared) = (variables(&arguments), Vec::new(), Vec::new());
    for (argument, variable) in arguments.iter().zip(&passed) {
        let thing = Variable::new('x');
        let is_shared = **argument == Type::Quantifier && conjunct.uncurried().1 == &Type::Clause;
        given.push(if is_shared { lifted(&thing.term()) } else { variable.term() });
        shared.extend(is_shared.then_some((variable.term(), thing)));
    }
    let last = conjunct.last_variable();
    passed.extend(last);
    given.extend(last.map(Variable::term));
    let [first, second] = [conjunct.variable(), conjunct.variable()];
    let joined = first.term().of_all(given.clone()).join(connective, &second.term().of_all(given));
    let scoped = shared.iter().fold(joined, |body, (quantifier, thing)| quantifier.of(&body.over(&[*thing])));
    scoped.over(&passed).over(&[second, first])
}

/// Fills the Japanese slots that the output lacks, under a quantifier.
pub fn drop_slots(input: &Category, output: &Category, binder: Binder) -> Term {
    let (kept, event) = (output.arguments(), Variable::new('K'));
    let (mut given, mut passed, mut dropped) = (Vec::new(), Vec::new(), Vec::new());
    for (_, slot) in input.arguments().into_iter().rev() {
        let variable = Variable::new('n');
        if kept.iter().any(|(_, other)| *other == slot) {
            passed.push(variable);
        } else if slot.is_atom("NP") {
            dropped.push(variable);
        } else {
            given.push(Type::of(slot, Language::Japanese).blank());
            continue;
        }
        given.push(variable.term());
    }
    Term::lambda('V', |predicate| {
        let clause = predicate.of_all(given).of(&event.term());
        dropped.iter().fold(clause, |body, slot| slot.bind(binder, &body)).over(&[event]).over(&passed)
    })
}

/// A clause, and remnants that take its verb. They were coordinated with a conjunct that the clause now stands for.
pub fn gap(clause: &Term, remnants: &Term, verb: &Term) -> Term {
    remnants.of(&Term::lambda('V', |_| clause.clone())).of(verb)
}
