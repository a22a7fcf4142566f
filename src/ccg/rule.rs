//! The names of the steps in a derivation.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use super::Slash::{self, Backward, Forward};

/// The rule of one step, shown by its usual symbol: `>`, `<Bx`, `>T`, `conj`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Rule(u8);

/// What a rule does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Combinator {
    /// Application at degree 0, else composition. `slash` is that of the primary functor.
    Compose { slash: Slash, degree: u8, crossed: bool },
    /// `conj X → X\X`, or in Japanese `X conj → X/X`.
    Conjoin,
    /// The punctuation mark on the left is absorbed.
    LeftPunctuation,
    /// The punctuation mark on the right is absorbed.
    RightPunctuation,
    /// Type raising: `>T`, `<T`, and Kojima's `>∃` and `>C`.
    Raise,
    /// A type change from the grammar's list.
    Change,
}

const fn compose(slash: Slash, degree: u8, crossed: bool) -> Combinator {
    Combinator::Compose { slash, degree, crossed }
}

const RULES: [(&str, Combinator); 27] = [
    (">", compose(Forward, 0, false)),
    ("<", compose(Backward, 0, false)),
    (">B", compose(Forward, 1, false)),
    ("<B", compose(Backward, 1, false)),
    (">Bx", compose(Forward, 1, true)),
    ("<Bx", compose(Backward, 1, true)),
    (">B2", compose(Forward, 2, false)),
    ("<B2", compose(Backward, 2, false)),
    (">Bx2", compose(Forward, 2, true)),
    ("<Bx2", compose(Backward, 2, true)),
    (">B3", compose(Forward, 3, false)),
    ("<B3", compose(Backward, 3, false)),
    (">Bx3", compose(Forward, 3, true)),
    ("<Bx3", compose(Backward, 3, true)),
    ("<B4", compose(Backward, 4, false)),
    ("conj", Combinator::Conjoin),
    ("lp", Combinator::LeftPunctuation),
    ("rp", Combinator::RightPunctuation),
    (">T", Combinator::Raise),
    ("<T", Combinator::Raise),
    (">∃", Combinator::Raise),
    (">C", Combinator::Raise),
    ("lex", Combinator::Change),
    ("rel", Combinator::Change),
    ("adn", Combinator::Change),
    ("adv", Combinator::Change),
    ("pro", Combinator::Change),
];

/// Text that names no rule.
#[derive(Debug, thiserror::Error)]
#[error("{0:?} is not a rule")]
pub struct RuleError(String);

impl Rule {
    /// A rule named in our own source, where a slip is a bug that any test shows.
    pub(crate) fn literal(name: &'static str) -> Self {
        name.parse().expect("a rule in the source is well spelt")
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..RULES.len() as u8).map(Self)
    }

    /// The rule's symbol.
    pub fn name(self) -> &'static str {
        RULES[usize::from(self.0)].0
    }

    pub(crate) fn combinator(self) -> Combinator {
        RULES[usize::from(self.0)].1
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Rule {
    type Err = RuleError;

    fn from_str(name: &str) -> Result<Self, RuleError> {
        Self::all().find(|rule| rule.name() == name).ok_or_else(|| RuleError(name.chars().take(20).collect()))
    }
}

impl From<Rule> for String {
    fn from(rule: Rule) -> Self {
        rule.name().into()
    }
}

impl TryFrom<String> for Rule {
    type Error = RuleError;

    fn try_from(name: String) -> Result<Self, RuleError> {
        name.parse()
    }
}
