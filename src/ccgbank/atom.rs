//! The CCGbank's two atoms, with their features.

use strum::{EnumString, IntoStaticStr};

use crate::ccg::Category;

/// How much of an atom's features is spelt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Features {
    /// `S[base]`, `NP[ga]`, `NP`.
    Short,
    /// `S[mod=nm,form=base,fin=f]`, `NP[case=nc,mod=nm,fin=f]`.
    Long,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Case {
    /// No case.
    Nc,
    Ga,
    O,
    Ni,
    To,
}

/// A conjugation form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Form {
    Base,
    Attr,
    Cont,
    Neg,
    Hyp,
    Imp,
    Stem,
}

impl Form {
    /// The CCGbank splits off た, て and う as words, so a word that ends in one has that ending's form.
    pub fn of_kojima(feature: &str) -> Self {
        match feature {
            "te" => Self::Cont,
            "cond" => Self::Hyp,
            other => other.parse().unwrap_or(Self::Base),
        }
    }
}

/// What a phrase is, or what a modifier modifies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Clause,
    Noun,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Inflection {
    Clause(Form),
    Noun(Case),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Atom {
    inflection: Inflection,
    /// The feature `mod`: what a unary rule is about to make it modify.
    modifies: Option<Base>,
    /// The feature `fin`: a full stop has closed it.
    is_finished: bool,
}

impl Atom {
    pub fn clause(form: Form) -> Self {
        Self { inflection: Inflection::Clause(form), modifies: None, is_finished: false }
    }

    pub fn noun(case: Case) -> Self {
        Self { inflection: Inflection::Noun(case), modifies: None, is_finished: false }
    }

    pub fn modifying(self, base: Base) -> Self {
        Self { modifies: Some(base), ..self }
    }

    pub fn finished(self) -> Self {
        Self { is_finished: true, ..self }
    }

    pub fn base(self) -> Base {
        match self.inflection {
            Inflection::Clause(_) => Base::Clause,
            Inflection::Noun(_) => Base::Noun,
        }
    }

    pub fn has_case(self) -> bool {
        matches!(self.inflection, Inflection::Noun(case) if case != Case::Nc)
    }
}

impl Features {
    pub(super) fn atom(self, atom: Atom) -> Category {
        let modifies = match atom.modifies {
            None => "nm",
            Some(Base::Noun) => "adn",
            Some(Base::Clause) => "adv",
        };
        let fin = if atom.is_finished { 't' } else { 'f' };
        match (self, atom.inflection) {
            (Self::Short, Inflection::Clause(form)) => Category::atom("S", Some(form.into())),
            (Self::Short, Inflection::Noun(Case::Nc)) => Category::atom("NP", None),
            (Self::Short, Inflection::Noun(case)) => Category::atom("NP", Some(case.into())),
            (Self::Long, Inflection::Clause(form)) => {
                Category::atom("S", Some(&format!("mod={modifies},form={},fin={fin}", <&str>::from(form))))
            }
            (Self::Long, Inflection::Noun(case)) => {
                Category::atom("NP", Some(&format!("case={},mod={modifies},fin={fin}", <&str>::from(case))))
            }
        }
    }

    /// What a case particle takes. Here even the short form says that it has no case yet.
    pub(super) fn caseless(self) -> Category {
        match self {
            Self::Short => Category::atom("NP", Some(Case::Nc.into())),
            Self::Long => self.atom(Atom::noun(Case::Nc)),
        }
    }

    /// The atom of a modifier, whose features are variables.
    pub(super) fn any(self, base: Base) -> Category {
        let (name, variables) = match base {
            Base::Clause => ("S", "mod=X1,form=X2,fin=f"),
            Base::Noun => ("NP", "case=X1,mod=X2,fin=f"),
        };
        Category::atom(name, (self == Self::Long).then_some(variables))
    }
}
