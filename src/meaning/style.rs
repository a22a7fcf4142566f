//! The simple style, which is derived from the terms with events.
//!
//! A clause becomes a formula, and a verb a relation of its arguments. What was said of the event is said of that formula.

use super::combinators::being;
use super::types::{Type, lifted, nothing_more};
use crate::logic::{Binder, Connective, Shape, Term, Variable, tidy};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Style {
    /// With an event for each verb: exists e.(bark(e) & subj(e,rex))
    #[default]
    Events,
    /// Without events: bark(rex)
    Simple,
}

/// The roles that become a verb's own arguments, in their order.
const ROLES: [&str; 6] = ["subj", "obj", "iobj", "に", "と", "comp"];
/// Marks the entity that a noun phrase hands to its property.
const REFERENT: &str = "REFERENT";

#[derive(Clone, Copy)]
pub struct Simple {
    /// Whether a noun phrase is an entity, as it can be in a sentence without quantifiers.
    pub has_entities: bool,
}

impl Simple {
    pub fn type_of(self, full: &Type) -> Type {
        match full {
            Type::Clause => Type::Truth,
            Type::Oblique => Type::Property,
            Type::Quantifier if self.has_entities => Type::Entity,
            Type::Function(argument, result) => self.type_of(argument).to(self.type_of(result)),
            Type::Entity | Type::Truth | Type::Property | Type::Quantifier => full.clone(),
        }
    }

    /// `None` if the term makes a noun phrase that is no entity, where all must be.
    pub fn term(self, term: &Term, full: &Type) -> Option<Term> {
        let reduced = self.down(term, full).reduced().ok()?;
        let simple = without_events(&tidy(&reduced));
        (!quantifies(&simple)).then(|| tidy(&unmarked(&simple)))
    }

    fn down(self, term: &Term, full: &Type) -> Term {
        match full {
            Type::Clause => term.of(&nothing_more()),
            Type::Oblique => being(term),
            Type::Quantifier if self.has_entities => term.of(&Term::constant(REFERENT)),
            Type::Function(argument, result) => {
                let taken = self.type_of(argument).variable();
                self.down(&term.of(&self.up(&taken.term(), argument)), result).over(&[taken])
            }
            Type::Entity | Type::Truth | Type::Property | Type::Quantifier => term.clone(),
        }
    }

    fn up(self, term: &Term, full: &Type) -> Term {
        match full {
            Type::Clause => Term::lambda('K', |said| term.and(&said.of(term))),
            Type::Oblique => {
                Term::lambda('K', |said| Term::exists('e', |it| said.of(&it).and(&term.of(&it))))
            }
            Type::Quantifier if self.has_entities => lifted(term),
            Type::Function(argument, result) => {
                let taken = argument.variable();
                self.up(&term.of(&self.down(&taken.term(), argument)), result).over(&[taken])
            }
            Type::Entity | Type::Truth | Type::Property | Type::Quantifier => term.clone(),
        }
    }
}

fn referent(term: &Term) -> Option<&Term> {
    match term.shape() {
        Shape::Apply(function, argument) if function.name() == Some(REFERENT) => Some(argument),
        _ => None,
    }
}

/// Whether a referent stands where a formula should.
fn quantifies(term: &Term) -> bool {
    let takes_formulas =
        !matches!(term.shape(), Shape::Apply(..) | Shape::Join(Connective::Equals, ..)) && !term.is_lambda();
    term.shape().parts().any(|part| takes_formulas && referent(part).is_some() || quantifies(part))
}

fn unmarked(term: &Term) -> Term {
    referent(term).map_or_else(|| term.map_parts(unmarked), unmarked)
}

fn without_events(term: &Term) -> Term {
    let term = term.map_parts(without_events);
    if let Some((Binder::Exists, event, body)) = term.open().filter(|(_, variable, _)| variable.letter == 'e')
    {
        return relation(event, &body.conjuncts()).unwrap_or(term);
    }
    // `φ ∧ slowly(φ)` is written `slowly(φ)`.
    let conjuncts = term.conjuncts();
    let is_modified = |one: &Term| conjuncts.iter().any(|other| other.spine().1.contains(&one));
    if conjuncts.iter().any(is_modified) {
        return Term::conjunction(conjuncts.iter().filter(|one| !is_modified(one)).cloned());
    }
    term
}

fn relation(event: Variable, conjuncts: &[Term]) -> Option<Term> {
    let (verb, rest) = conjuncts.split_first()?;
    let (name, own) = verb.spine();
    name.name().filter(|_| own == [&event.term()])?;
    let filler = |conjunct: &Term, role: &str| match conjunct.spine() {
        (name, arguments) if name.name() == Some(role) && arguments.len() == 2 => Some(arguments[1].clone()),
        _ => None,
    };
    let fillers = ROLES.map(|role| rest.iter().find_map(|conjunct| filler(conjunct, role)));
    let core = match &fillers {
        // A passive leaves its agent unsaid.
        [None, others @ ..] if others.iter().any(Option::is_some) => {
            Term::exists('x', |agent| name.of(&agent).of_all(others.iter().flatten().cloned()))
        }
        _ => name.of_all(fillers.into_iter().flatten()),
    };
    let modifiers = rest.iter().filter(|conjunct| ROLES.iter().all(|role| filler(conjunct, role).is_none()));
    Some(modifiers.fold(core, |clause, modifier| match modifier.mentions(event) {
        true => modifier.replacing(event, &clause),
        false => clause.and(modifier),
    }))
}

/// For the eye: a definite with a plain noun is that noun, and an agent stands in its verb's first place.
pub fn abbreviated(term: &Term) -> Term {
    let term = term.map_parts(abbreviated);
    if let Some((Binder::Iota, variable, body)) = term.open()
        && let Shape::Apply(noun, argument) = body.shape()
        && noun.name().is_some()
        && *argument == variable.term()
    {
        return noun.clone();
    }
    match term.spine() {
        (role, arguments) if role.name() == Some(ROLES[0]) && arguments.len() == 2 => {
            match arguments[0].open() {
                Some((Binder::Exists, agent, clause)) => clause.replacing(agent, arguments[1]),
                _ => term.clone(),
            }
        }
        _ => term.clone(),
    }
}
