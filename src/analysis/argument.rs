//! Who did what to whom, and where a displaced word is understood.

use serde::{Deserialize, Serialize};

/// One filler of one of a predicate's roles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Argument {
    /// What it is to the predicate.
    pub role: Role,
    /// The index of its content word, from 0.
    pub token: usize,
}

/// A role as it is in the active voice: the subject of *was seen* is an [`Role::Object`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Role {
    /// `subj`.
    #[serde(rename = "subj")]
    Subject,
    /// `iobj`: the first of two objects, or one before a finite clause.
    #[serde(rename = "iobj")]
    IndirectObject,
    /// `obj`.
    #[serde(rename = "obj")]
    Object,
    /// `obl`: the noun of a prepositional phrase that the predicate selects.
    #[serde(rename = "obl")]
    Oblique,
    /// `comp`: a clause or another predicate.
    #[serde(rename = "comp")]
    Complement,
    /// `ga`: in Japanese, the subject.
    #[serde(rename = "ga")]
    Ga,
    /// `ni`.
    #[serde(rename = "ni")]
    Ni,
    /// `o`.
    #[serde(rename = "o")]
    O,
    /// `to`.
    #[serde(rename = "to")]
    To,
}

#[cfg(any(feature = "cli", feature = "web"))]
impl Role {
    /// In a reader's words.
    pub(crate) fn title(self, language: crate::language::Language) -> &'static str {
        match self {
            Self::Subject => language.say("subject", "主語"),
            Self::IndirectObject => language.say("indirect object", "間接目的語"),
            Self::Object => language.say("object", "目的語"),
            Self::Oblique => language.say("oblique", "斜格項"),
            Self::Complement => language.say("complement", "補部"),
            Self::Ga => language.say("ga (subject)", "ガ格"),
            Self::Ni => language.say("ni", "ニ格"),
            Self::O => language.say("o (object)", "ヲ格"),
            Self::To => language.say("to", "ト格"),
        }
    }
}

impl std::str::FromStr for Role {
    type Err = serde::de::value::Error;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::deserialize(serde::de::value::StrDeserializer::new(name))
    }
}

impl std::fmt::Display for Role {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.serialize(f)
    }
}

/// The place of an argument that stands elsewhere. Words are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Gap {
    /// The word that is understood here: a fronted one, or the noun of a relative clause without a pronoun.
    pub filler: usize,
    /// The word that lacks it.
    pub head: usize,
    /// The word before which the gap lies; the number of words if it ends the sentence.
    pub before: usize,
}
