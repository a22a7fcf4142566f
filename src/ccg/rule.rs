//! The rules that a step of a derivation may use.
//!
//! Callers match [`Kind`], [`Combinator`] and [`Unary`] without a wildcard, so that the compiler
//! lists every place that must learn of a new one.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::Slash::{self, Backward, Forward};

/// The rule of one step, shown by its usual symbol: `>`, `<Bx`, `>T`, `conj`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Rule(Kind);

/// A rule of the parser by the number of its inputs, or one that only a converted derivation has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Binary(Binary),
    Unary(Unary),
    Bank(BankRule),
    /// `(X/Y)/Z Y/Z → X/Z`, which only users' own grammars have.
    ForwardSubstitution,
}

/// A rule that joins two neighbours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
pub enum Binary {
    #[strum(serialize = ">")]
    ForwardApplication,
    #[strum(serialize = "<")]
    BackwardApplication,
    #[strum(serialize = ">B")]
    ForwardComposition,
    #[strum(serialize = "<B")]
    BackwardComposition,
    #[strum(serialize = ">Bx")]
    ForwardCrossed,
    #[strum(serialize = "<Bx")]
    BackwardCrossed,
    #[strum(serialize = ">B2")]
    ForwardComposition2,
    #[strum(serialize = "<B2")]
    BackwardComposition2,
    #[strum(serialize = ">Bx2")]
    ForwardCrossed2,
    #[strum(serialize = "<Bx2")]
    BackwardCrossed2,
    #[strum(serialize = ">B3")]
    ForwardComposition3,
    #[strum(serialize = "<B3")]
    BackwardComposition3,
    #[strum(serialize = ">Bx3")]
    ForwardCrossed3,
    #[strum(serialize = "<Bx3")]
    BackwardCrossed3,
    #[strum(serialize = "<B4")]
    BackwardComposition4,
    #[strum(serialize = "conj")]
    Conjoin,
    #[strum(serialize = "lp")]
    LeftPunctuation,
    #[strum(serialize = "rp")]
    RightPunctuation,
    #[strum(serialize = "<Sx")]
    BackwardCrossedSubstitution,
    #[strum(serialize = "gap")]
    Gapping,
}

/// A rule that changes the category of one phrase. A grammar lists the categories that each may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
pub enum Unary {
    #[strum(serialize = ">T")]
    ForwardRaising,
    #[strum(serialize = "<T")]
    BackwardRaising,
    /// Kojima's raising of a common noun, which also quantifies it.
    #[strum(serialize = ">∃")]
    Existential,
    /// Kojima's raising of a clause that fills a `CP`.
    #[strum(serialize = ">C")]
    Complement,
    /// A change that has no name of its own, such as `N` to `NP`.
    #[strum(serialize = "lex")]
    Lexical,
    /// A clause with a gap modifies a noun.
    #[strum(serialize = "rel")]
    Relative,
    #[strum(serialize = "adn")]
    Adnominal,
    #[strum(serialize = "adv")]
    Adverbial,
    /// An argument is left unsaid.
    #[strum(serialize = "pro")]
    ProDrop,
}

/// A rule that the Japanese CCGbank alone has, or calls by a symbol of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
pub enum BankRule {
    #[strum(serialize = "<B1")]
    BackwardComposition1,
    #[strum(serialize = ">Bx1")]
    ForwardCrossed1,
    /// One sentence follows another.
    #[strum(serialize = "SSEQ")]
    Sequence,
    /// A clause with a gap modifies a noun.
    #[strum(serialize = "ADNint")]
    InternalAdnominal,
    /// A clause without a gap modifies a noun.
    #[strum(serialize = "ADNext")]
    ExternalAdnominal,
    #[strum(serialize = "ADV0")]
    Adverbial,
    #[strum(serialize = "ADV1")]
    AdverbialSharingSubject,
}

#[cfg(any(feature = "cli", feature = "web"))]
impl BankRule {
    /// The parser's rule that this is another name for.
    pub fn binary(self) -> Option<Binary> {
        match self {
            Self::BackwardComposition1 => Some(Binary::BackwardComposition),
            Self::ForwardCrossed1 => Some(Binary::ForwardCrossed),
            Self::Sequence
            | Self::InternalAdnominal
            | Self::ExternalAdnominal
            | Self::Adverbial
            | Self::AdverbialSharingSubject => None,
        }
    }
}

/// What a binary rule does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Combinator {
    /// Application at degree 0, else composition. `slash` is that of the primary functor.
    Compose { slash: Slash, degree: u8, crossed: bool },
    /// `Y/Z (X\Y)/Z → X/Z`: one filler serves two gaps.
    Substitute,
    /// A clause, and a conjunct that lacks its verb, give a clause. No combinator derives this.
    Gap,
    /// `conj X → X\X`, or in Japanese `X conj → X/X`.
    Conjoin,
    /// The punctuation mark on the left is absorbed.
    LeftPunctuation,
    /// The punctuation mark on the right is absorbed.
    RightPunctuation,
}

impl Binary {
    pub fn combinator(self) -> Combinator {
        let harmonic = |slash, degree| Combinator::Compose { slash, degree, crossed: false };
        let crossed = |slash, degree| Combinator::Compose { slash, degree, crossed: true };
        match self {
            Self::ForwardApplication => harmonic(Forward, 0),
            Self::BackwardApplication => harmonic(Backward, 0),
            Self::ForwardComposition => harmonic(Forward, 1),
            Self::BackwardComposition => harmonic(Backward, 1),
            Self::ForwardCrossed => crossed(Forward, 1),
            Self::BackwardCrossed => crossed(Backward, 1),
            Self::ForwardComposition2 => harmonic(Forward, 2),
            Self::BackwardComposition2 => harmonic(Backward, 2),
            Self::ForwardCrossed2 => crossed(Forward, 2),
            Self::BackwardCrossed2 => crossed(Backward, 2),
            Self::ForwardComposition3 => harmonic(Forward, 3),
            Self::BackwardComposition3 => harmonic(Backward, 3),
            Self::ForwardCrossed3 => crossed(Forward, 3),
            Self::BackwardCrossed3 => crossed(Backward, 3),
            Self::BackwardComposition4 => harmonic(Backward, 4),
            Self::BackwardCrossedSubstitution => Combinator::Substitute,
            Self::Gapping => Combinator::Gap,
            Self::Conjoin => Combinator::Conjoin,
            Self::LeftPunctuation => Combinator::LeftPunctuation,
            Self::RightPunctuation => Combinator::RightPunctuation,
        }
    }
}

impl Unary {
    /// Whether the phrase becomes a function over the functions that would have taken it.
    pub fn is_raising(self) -> bool {
        match self {
            Self::ForwardRaising | Self::BackwardRaising | Self::Existential | Self::Complement => true,
            Self::Lexical | Self::Relative | Self::Adnominal | Self::Adverbial | Self::ProDrop => false,
        }
    }
}

/// Text that names no rule.
#[derive(Debug, thiserror::Error)]
#[error("{0:?} is not a rule")]
pub struct RuleError(String);

// The crate's own types are no part of the API, so these are not `From`.
impl Rule {
    pub(crate) fn binary(rule: Binary) -> Self {
        Self(Kind::Binary(rule))
    }

    pub(crate) fn unary(rule: Unary) -> Self {
        Self(Kind::Unary(rule))
    }

    pub(crate) fn bank(rule: BankRule) -> Self {
        Self(Kind::Bank(rule))
    }

    pub(crate) const FORWARD_SUBSTITUTION: Self = Self(Kind::ForwardSubstitution);

    pub(crate) fn kind(self) -> Kind {
        self.0
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let binary = Binary::VARIANTS.iter().copied().map(Self::binary);
        let unary = Unary::VARIANTS.iter().copied().map(Self::unary);
        binary
            .chain(unary)
            .chain(BankRule::VARIANTS.iter().copied().map(Self::bank))
            .chain([Self::FORWARD_SUBSTITUTION])
    }

    /// The rule's symbol.
    pub fn name(self) -> &'static str {
        match self.0 {
            Kind::Binary(rule) => rule.into(),
            Kind::Unary(rule) => rule.into(),
            Kind::Bank(rule) => rule.into(),
            Kind::ForwardSubstitution => ">S",
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_released_symbols_read_back() {
        let released = "> < >B <B >Bx <Bx >B2 <B2 >Bx2 <Bx2 >B3 <B3 >Bx3 <Bx3 <B4 conj lp rp \
                        >T <T >∃ >C lex rel adn adv pro";
        for symbol in released.split(' ') {
            assert_eq!(symbol.parse::<Rule>().unwrap().name(), symbol);
        }
    }

    #[test]
    fn no_two_rules_share_a_symbol() {
        Rule::all().for_each(|rule| assert_eq!(rule.name().parse::<Rule>().unwrap(), rule));
    }
}
