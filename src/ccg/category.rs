//! Categories and their textbook spelling.

use std::{fmt, str::FromStr, sync::Arc};

use serde::{Deserialize, Serialize};

use crate::limits;

/// A CCG category, spelt as in textbooks: `(S[dcl]\NP)/NP`.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Category(Arc<Shape>);

/// The outermost layer of a category.
#[derive(PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Shape {
    /// A base and its feature.
    Atom(Box<str>, Option<Box<str>>),
    /// `T`. All its occurrences in one category stand for the same thing.
    Variable,
    /// Result, slash, argument.
    Functor(Category, Slash, Category),
}

/// The side on which a functor seeks its argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Slash {
    Forward,
    Backward,
}

impl Slash {
    /// The sign that begins the name of a rule in this direction.
    pub fn arrow(self) -> char {
        match self {
            Self::Forward => '>',
            Self::Backward => '<',
        }
    }
}

/// Text that spells no category.
#[derive(Debug, thiserror::Error)]
#[error("{0:?} is not a category; write it like (S[dcl]\\NP)/NP")]
pub struct CategoryError(String);

const PUNCTUATION: [&str; 6] = [".", ",", ":", ";", "LRB", "RRB"];

impl Category {
    pub(crate) fn atom(base: &str, feature: Option<&str>) -> Self {
        Self(Arc::new(Shape::Atom(base.into(), feature.map(Into::into))))
    }

    pub(crate) fn variable() -> Self {
        Self(Arc::new(Shape::Variable))
    }

    pub(crate) fn functor(result: Self, slash: Slash, argument: Self) -> Self {
        Self(Arc::new(Shape::Functor(result, slash, argument)))
    }

    /// A category spelt in our own source, where a slip is a bug that any test shows.
    pub(crate) fn literal(text: &'static str) -> Self {
        text.parse().expect("a category in the source is well spelt")
    }

    /// `self/argument`.
    pub(crate) fn forward(&self, argument: &Self) -> Self {
        Self::functor(self.clone(), Slash::Forward, argument.clone())
    }

    /// `self\argument`.
    pub(crate) fn backward(&self, argument: &Self) -> Self {
        Self::functor(self.clone(), Slash::Backward, argument.clone())
    }

    pub(crate) fn shape(&self) -> &Shape {
        &self.0
    }

    /// Result, slash and argument, if this is a functor.
    pub(crate) fn split(&self) -> Option<(&Self, Slash, &Self)> {
        match self.shape() {
            Shape::Functor(result, slash, argument) => Some((result, *slash, argument)),
            _ => None,
        }
    }

    /// Whether its outermost argument is on this side.
    pub(crate) fn seeks(&self, side: Slash) -> bool {
        self.split().is_some_and(|(_, slash, _)| slash == side)
    }

    /// Innermost first.
    pub(crate) fn arguments(&self) -> Vec<(Slash, &Self)> {
        let layers = std::iter::successors(self.split(), |(result, ..)| result.split());
        let mut arguments: Vec<_> = layers.map(|(_, slash, argument)| (slash, argument)).collect();
        arguments.reverse();
        arguments
    }

    /// What is left when every argument is filled.
    pub(crate) fn target(&self) -> &Self {
        self.split().map_or(self, |(result, ..)| result.target())
    }

    /// What is left when this many arguments are filled, if it has as many.
    pub(crate) fn result_after(&self, arguments: u8) -> Option<&Self> {
        (0..arguments).try_fold(self, |category, _| Some(category.split()?.0))
    }

    pub(crate) fn is_atom(&self, name: &str) -> bool {
        matches!(self.shape(), Shape::Atom(base, _) if **base == *name)
    }

    /// The feature of an atom.
    pub(crate) fn feature(&self) -> Option<&str> {
        match self.shape() {
            Shape::Atom(_, feature) => feature.as_deref(),
            _ => None,
        }
    }

    pub(crate) fn is_punctuation(&self) -> bool {
        PUNCTUATION.iter().any(|mark| self.is_atom(mark))
    }

    /// `X/X` or `X\X`, features included.
    pub(crate) fn is_modifier(&self) -> bool {
        self.split().is_some_and(|(result, _, argument)| result == argument)
    }

    /// What this is the raised form of: the `X` of `T/(T\X)` or `T\(T/X)`, for any `T`.
    pub(crate) fn lowered(&self) -> Option<&Self> {
        let (result, slash, functor) = self.split()?;
        let (inner, other, argument) = functor.split()?;
        (result == inner && slash != other).then_some(argument)
    }

    /// A subject and more, which lack a verb to make a clause: `S\((S\NP)/NP)`.
    pub(crate) fn is_remnants(&self) -> bool {
        self.lacks_verb().is_some_and(|result| result.is_atom("S"))
    }

    /// Complements that lack a verb to make a verb phrase: `(S\NP)\(((S\NP)/NP)/NP)`.
    pub(crate) fn is_cluster(&self) -> bool {
        !self.is_modifier() && self.lacks_verb().is_some_and(|result| result.split().is_some())
    }

    /// The result of a category that seeks any verb on its left.
    fn lacks_verb(&self) -> Option<&Self> {
        let (result, slash, verb) = self.split()?;
        let is_any_clause = |part: &Self| part.target().is_atom("S") && part.target().feature().is_none();
        let seeks = slash == Slash::Backward && verb.split().is_some() && !verb.is_modifier();
        (seeks && is_any_clause(verb) && is_any_clause(result)).then_some(result)
    }

    pub(crate) fn has_variable(&self) -> bool {
        match self.shape() {
            Shape::Functor(result, _, argument) => result.has_variable() || argument.has_variable(),
            shape => *shape == Shape::Variable,
        }
    }

    pub(crate) fn without_features(&self) -> Self {
        match self.shape() {
            Shape::Atom(base, Some(_)) => Self::atom(base, None),
            Shape::Functor(result, slash, argument) => {
                Self::functor(result.without_features(), *slash, argument.without_features())
            }
            _ => self.clone(),
        }
    }
}

impl fmt::Display for Category {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let part = |f: &mut fmt::Formatter<'_>, part: &Self| match part.split() {
            Some(_) => write!(f, "({part})"),
            None => write!(f, "{part}"),
        };
        match self.shape() {
            Shape::Atom(base, None) => f.write_str(base),
            Shape::Atom(base, Some(feature)) => write!(f, "{base}[{feature}]"),
            Shape::Variable => f.write_str("T"),
            Shape::Functor(result, slash, argument) => {
                part(f, result)?;
                f.write_str(if *slash == Slash::Forward { "/" } else { "\\" })?;
                part(f, argument)
            }
        }
    }
}

impl fmt::Debug for Category {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Category {
    type Err = CategoryError;

    /// Slashes associate to the left: `S\NP/NP` is `(S\NP)/NP`.
    fn from_str(text: &str) -> Result<Self, CategoryError> {
        let parsed = (text.len() <= limits::CATEGORY_BYTES).then(|| chain(text.trim()));
        match parsed.flatten() {
            Some((category, "")) => Ok(category),
            _ => Err(CategoryError(text.chars().take(60).collect())),
        }
    }
}

fn chain(text: &str) -> Option<(Category, &str)> {
    let (mut category, mut rest) = operand(text)?;
    loop {
        let slash = match rest.bytes().next() {
            Some(b'/') => Slash::Forward,
            Some(b'\\') => Slash::Backward,
            _ => return Some((category, rest)),
        };
        let (argument, after) = operand(&rest[1..])?;
        (category, rest) = (Category::functor(category, slash, argument), after);
    }
}

fn operand(text: &str) -> Option<(Category, &str)> {
    if let Some(inner) = text.strip_prefix('(') {
        let (category, rest) = chain(inner)?;
        return Some((category, rest.strip_prefix(')')?));
    }
    if text.starts_with(['.', ',', ':', ';']) {
        return Some((Category::atom(&text[..1], None), &text[1..]));
    }
    match name(text)? {
        ("T", rest) => Some((Category::variable(), rest)),
        (base, rest) => match rest.strip_prefix('[') {
            None => Some((Category::atom(base, None), rest)),
            Some(inner) => {
                let (feature, rest) = name(inner)?;
                Some((Category::atom(base, Some(feature)), rest.strip_prefix(']')?))
            }
        },
    }
}

fn name(text: &str) -> Option<(&str, &str)> {
    let length = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
    (length > 0).then(|| text.split_at(length))
}

impl From<Category> for String {
    fn from(category: Category) -> Self {
        category.to_string()
    }
}

impl TryFrom<String> for Category {
    type Error = CategoryError;

    fn try_from(text: String) -> Result<Self, CategoryError> {
        text.parse()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spelling_reads_back() {
        for text in [r"(S[dcl]\NP)/NP", r"(T\NP)/(T\NP[ga])", ",", "LRB"] {
            assert_eq!(Category::literal(text).to_string(), text);
        }
        assert_eq!(Category::literal(r"S\NP/NP").to_string(), r"(S\NP)/NP");
    }

    #[test]
    fn misspellings_are_refused() {
        for text in ["", "S/", "(S", "S[", "S[]", "S)", "名詞", &"(".repeat(100_000)] {
            assert!(text.parse::<Category>().is_err(), "{text}");
        }
    }
}
