//! The cases that a predicate may list.

use crate::ccg::Category;

/// In the order of a plain sentence, which is also the order in a category.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Ga,
    Ni,
    O,
    To,
    /// A complement clause.
    Clause,
}

impl Case {
    pub const ALL: [Self; 5] = [Self::Ga, Self::Ni, Self::O, Self::To, Self::Clause];

    /// The case that a particle marks, or that a slot of the corpus's case frames names.
    pub fn named(name: &str) -> Option<Self> {
        match name.trim_end_matches('≒') {
            "が" | "ガ" | "判ガ" => Some(Self::Ga),
            "に" | "ニ" => Some(Self::Ni),
            "を" | "ヲ" => Some(Self::O),
            "と" | "ト" => Some(Self::To),
            _ => None,
        }
    }

    pub fn category(self) -> Category {
        match self {
            Self::Ga => Category::atom("NP", Some("ga")),
            Self::Ni => Category::atom("NP", Some("ni")),
            Self::O => Category::atom("NP", Some("o")),
            Self::To => Category::atom("NP", Some("to")),
            Self::Clause => Category::atom("CP", None),
        }
    }
}

/// A set of cases.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Frame(u8);

impl Frame {
    pub const EMPTY: Self = Self(0);

    pub fn has(self, case: Case) -> bool {
        self.0 >> case as u8 & 1 == 1
    }

    pub fn with(self, case: Case) -> Self {
        Self(self.0 | 1 << case as u8)
    }

    pub fn without(self, case: Case) -> Self {
        Self(self.0 & !(1 << case as u8))
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The category that takes these cases to make `sentence`.
    pub fn category(self, sentence: &Category) -> Category {
        let cases = Case::ALL.into_iter().filter(|&case| self.has(case));
        cases.fold(sentence.clone(), |result, case| result.backward(&case.category()))
    }
}

impl From<Option<Case>> for Frame {
    fn from(case: Option<Case>) -> Self {
        case.map_or(Self::EMPTY, |case| Self::EMPTY.with(case))
    }
}
