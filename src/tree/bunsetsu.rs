//! Japanese phrases, and the arcs between them.

use std::ops::Range;

/// A content word with the function words that follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bunsetsu {
    /// The index of its first morpheme.
    pub start: usize,
    /// The index after its last morpheme.
    pub end: usize,
    pub head: Option<usize>,
    pub kind: ArcKind,
}

/// The Kyoto corpus's types of arc.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ArcKind {
    #[default]
    Dependency,
    Coordination,
    /// Within a conjunct whose parts have no head of their own.
    PartialCoordination,
    Apposition,
}

impl Bunsetsu {
    pub fn morphemes(&self) -> Range<usize> {
        self.start..self.end
    }
}

impl ArcKind {
    pub fn letter(self) -> char {
        match self {
            Self::Dependency => 'D',
            Self::Coordination => 'P',
            Self::PartialCoordination => 'I',
            Self::Apposition => 'A',
        }
    }

    pub fn from_letter(letter: char) -> Option<Self> {
        let all = [Self::Dependency, Self::Coordination, Self::PartialCoordination, Self::Apposition];
        all.into_iter().find(|kind| kind.letter() == letter)
    }
}
