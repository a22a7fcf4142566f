//! A term for a word whose category no entry lists. It names the word, and relates it to each of its arguments.

use super::combinators::{being, variables};
use super::types::{Type, nothing_more};
use crate::logic::{Binder, Term, Variable};

/// For a word that adds nothing: it hands on what it modifies.
pub fn vacuous(of: &Type) -> Option<Term> {
    let taken = variables(&of.uncurried().0);
    match of.modified() {
        Some(place) => Some(taken[place].term().over(&taken[..=place])),
        None => taken.is_empty().then(|| of.blank()),
    }
}

pub fn fallback(word: &str, of: &Type) -> Term {
    let (types, target) = of.uncurried();
    let (taken, last) = (variables(&types), target.last_variable());
    let modified = of.modified();
    let own = modified.unwrap_or(taken.len());
    let is_noun = *target == Type::Property;
    let referent =
        last.filter(|_| is_noun).unwrap_or(Variable::new(if *target == Type::Clause { 'e' } else { 'x' }));
    let mut frame = Frame { referent: referent.term(), conjuncts: Vec::new(), quantifiers: Vec::new() };
    if modified.is_none() || own == 0 {
        frame.conjuncts.push(Term::constant(word).of(&frame.referent));
    }
    let mut roles =
        ["subj", "obj", "iobj"].into_iter().filter(|_| modified.is_none() && *target == Type::Clause);
    for (variable, of) in taken.iter().zip(&types).take(own).rev() {
        let is_nominal = matches!(of, Type::Entity | Type::Quantifier);
        frame.relate(if is_nominal { roles.next().unwrap_or(word) } else { word }, variable.term(), of);
    }
    let said = Term::conjunction(frame.conjuncts);
    let and_rest = last.map_or(said.clone(), |rest| said.and(&rest.term().of(&referent.term())));
    let head =
        modified.map(|place| taken[place].term().of_all(taken[place + 1..].iter().map(|it| it.term())));
    let body = match head {
        Some(noun) if is_noun => noun.of(&referent.term()).and(&said),
        Some(phrase) => phrase.of(&and_rest.over(&[referent])),
        None if is_noun => said,
        None => referent.bind(Binder::Exists, &and_rest),
    };
    let scoped = frame
        .quantifiers
        .iter()
        .rev()
        .fold(body, |body, (quantifier, thing)| quantifier.of(&body.over(&[*thing])));
    scoped.over(last.as_slice()).over(&taken)
}

struct Frame {
    referent: Term,
    conjuncts: Vec<Term>,
    /// The outermost first, each with the variable that it binds.
    quantifiers: Vec<(Term, Variable)>,
}

impl Frame {
    fn relate(&mut self, role: &str, argument: Term, of: &Type) {
        let (lacked, target) = of.uncurried();
        let whole = argument.of_all(lacked.iter().map(|it| it.blank()));
        let related = |other: &Term| Term::constant(role).of(&self.referent).of(other);
        let conjunct = match target {
            Type::Entity | Type::Truth | Type::Function(..) => related(&whole),
            Type::Clause => related(&whole.of(&nothing_more())),
            Type::Property => Term::exists('y', |other| whole.of(&other).and(&related(&other))),
            Type::Oblique => being(&whole).of(&self.referent),
            Type::Quantifier => {
                let thing = Variable::new('x');
                self.quantifiers.push((whole, thing));
                related(&thing.term())
            }
        };
        self.conjuncts.push(conjunct);
    }
}
