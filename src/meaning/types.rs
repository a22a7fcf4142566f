//! The type of meaning that a category has.

use std::fmt;

use crate::ccg::Category;
use crate::language::Language;
use crate::logic::{Term, Variable};

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Entity,
    Truth,
    /// A noun's.
    Property,
    /// A noun phrase's: it takes a property.
    Quantifier,
    /// A clause's: it takes a property of its event.
    Clause,
    /// A selected prepositional phrase's: it takes a property of what it is said of.
    Oblique,
    /// Argument, then result.
    Function(Box<Type>, Box<Type>),
}

/// The atom of a finished sentence, which no derivation has.
pub const FORMULA: &str = "R";

impl Type {
    /// A Japanese predicate takes entities, since its noun phrases are raised over it.
    pub fn of(category: &Category, lang: Language) -> Self {
        let is = |name| category.is_atom(name);
        match category.split() {
            Some((result, _, argument)) => {
                let takes_phrase = result.target().is_atom("NP") || result.is_atom(FORMULA);
                let is_slot = lang == Language::Japanese && argument.is_atom("NP") && !takes_phrase;
                let argument = if is_slot { Self::Entity } else { Self::of(argument, lang) };
                argument.to(Self::of(result, lang))
            }
            None if is("N") || is("PR") => Self::Property,
            None if is("NP") => Self::Quantifier,
            None if is("PP") => Self::Oblique,
            None if is(FORMULA) => Self::Truth,
            None => Self::Clause,
        }
    }

    pub fn to(self, result: Self) -> Self {
        Self::Function(Box::new(self), Box::new(result))
    }

    /// Its arguments in the order taken, and what is left after them.
    pub fn uncurried(&self) -> (Vec<&Self>, &Self) {
        let (mut arguments, mut rest) = (Vec::new(), self);
        while let Self::Function(argument, result) = rest {
            arguments.push(&**argument);
            rest = result;
        }
        (arguments, rest)
    }

    /// A new variable, with the letter that textbooks give to this type.
    pub fn variable(&self) -> Variable {
        Variable::new(match self {
            Self::Entity => 'x',
            Self::Truth => 'p',
            Self::Property => 'N',
            Self::Quantifier => 'Q',
            Self::Clause => 'S',
            Self::Oblique => 'R',
            Self::Function(..) => 'V',
        })
    }

    /// The variable that a term of this type takes last, to make a formula.
    pub fn last_variable(&self) -> Option<Variable> {
        match self {
            Self::Property => Some(Variable::new('x')),
            Self::Quantifier => Some(Variable::new('P')),
            Self::Clause | Self::Oblique => Some(Variable::new('K')),
            Self::Function(_, result) => result.last_variable(),
            Self::Entity | Self::Truth => None,
        }
    }

    /// The place of the argument that is of the same type as what is left after it.
    pub fn modified(&self) -> Option<usize> {
        let Self::Function(argument, result) = self else { return None };
        if argument == result { Some(0) } else { Some(result.modified()? + 1) }
    }

    /// What says the least, for an argument that is not there.
    pub fn blank(&self) -> Term {
        match self {
            Self::Entity => Term::constant("something"),
            Self::Truth => Term::truth(),
            Self::Property => Term::lambda('x', |_| Term::truth()),
            Self::Quantifier | Self::Clause | Self::Oblique => {
                Term::lambda('P', |property| Term::exists('x', |thing| property.of(&thing)))
            }
            Self::Function(argument, result) if argument == result => identity(argument),
            Self::Function(argument, result) => result.blank().over(&[argument.variable()]),
        }
    }
}

pub fn identity(of: &Type) -> Term {
    let variable = of.variable();
    variable.term().over(&[variable])
}

/// `λP.P(x)`.
pub fn lifted(entity: &Term) -> Term {
    Term::lambda('P', |property| property.of(entity))
}

/// `λe.True`, which closes a clause.
pub fn nothing_more() -> Term {
    Term::lambda('e', |_| Term::truth())
}

/// With `v` for events, and `et` for `⟨e,t⟩`.
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Entity => "e",
            Self::Truth => "t",
            Self::Property => "et",
            Self::Quantifier => "⟨et,t⟩",
            Self::Clause | Self::Oblique => "⟨vt,t⟩",
            Self::Function(argument, result) => match (&**argument, &**result) {
                (Self::Entity, Self::Truth) => "et",
                _ => return write!(f, "⟨{argument},{result}⟩"),
            },
        })
    }
}
