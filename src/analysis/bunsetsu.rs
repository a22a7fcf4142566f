//! A bunsetsu as programs see it.

use serde::{Deserialize, Serialize};

use crate::tree::{self, ArcKind};

/// A Japanese phrase: a content word with the function words that follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Bunsetsu {
    /// The index of its first morpheme, from 0.
    pub start: usize,
    /// The index after its last morpheme.
    pub end: usize,
    /// The bunsetsu that it depends on, from 0. JSON has -1 for the root.
    #[serde(with = "root_as_minus_one")]
    pub head: Option<usize>,
    /// The head that a linguist would draw, if it is another; -1 for the root. It may lie to the left.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub syntactic_head: Option<i32>,
    /// The Kyoto corpus's type of the arc: `D`, `P` (coordination), `I` (partial) or `A` (apposition).
    pub kind: char,
}

impl Bunsetsu {
    // The crate's own type is no part of the API, so these are not `From`.
    pub(crate) fn new(tree::Bunsetsu { start, end, head, kind }: tree::Bunsetsu) -> Self {
        Self { start, end, head, syntactic_head: None, kind: kind.letter() }
    }

    /// The head in the linguist's tree, like `head`.
    pub fn shown_head(&self) -> Option<usize> {
        self.syntactic_head.map_or(self.head, |head| usize::try_from(head).ok())
    }

    pub(crate) fn typed(self) -> tree::Bunsetsu {
        let kind = ArcKind::from_letter(self.kind).unwrap_or_default();
        tree::Bunsetsu { start: self.start, end: self.end, head: self.head, kind }
    }
}

mod root_as_minus_one {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(head: &Option<usize>, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i32(head.map_or(-1, |head| head as i32))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<usize>, D::Error> {
        Ok(usize::try_from(i32::deserialize(deserializer)?).ok())
    }
}
