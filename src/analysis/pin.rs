//! What a reader may fix in an analysis.

use serde::{Deserialize, Serialize};

use super::Analysis;
use crate::ccg::Category;

/// A reader's choice for one word. Words are counted from 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Pin {
    /// The word has this category.
    Category {
        /// The word.
        token: usize,
        /// Its category.
        category: Category,
    },
    /// The word depends on this one. In Japanese each morpheme stands for its bunsetsu.
    Head {
        /// The dependent.
        token: usize,
        /// Its head, or `None` to make it the root.
        head: Option<usize>,
    },
    /// The word has this part of speech: that of UD, or in Japanese that of JUMAN.
    Tag {
        /// The word.
        token: usize,
        /// Its tag.
        tag: String,
    },
    /// The word's arc has this relation. In Japanese it is the kind of its bunsetsu's arc: `D`, `P`, `I` or `A`.
    Relation {
        /// The dependent.
        token: usize,
        /// Its relation.
        relation: String,
    },
    /// These code points of the text are one word. The other pins count words as they are then.
    Word {
        /// The first.
        start: usize,
        /// The one after the last.
        end: usize,
    },
}

impl Pin {
    /// Whether an analysis is as the pin asks.
    pub(crate) fn holds(&self, analysis: &Analysis) -> bool {
        let word = |token: &usize| analysis.tokens.get(*token);
        let bunsetsu = |token: &usize| Some(analysis.bunsetsu[analysis.bunsetsu_of(*token)?]);
        let is_japanese = !analysis.bunsetsu.is_empty();
        match self {
            Self::Category { token, category } => {
                word(token).is_some_and(|it| it.category.as_ref() == Some(category))
            }
            Self::Head { token, head } if is_japanese => {
                let wanted = head.map(|head| analysis.bunsetsu_of(head));
                bunsetsu(token)
                    .is_some_and(|it| [it.head, it.shown_head()].map(|head| head.map(Some)).contains(&wanted))
            }
            Self::Head { token, head } => {
                let wanted = head.map_or(0, |head| head.saturating_add(1));
                word(token).is_some_and(|it| [it.head, it.shown_head()].contains(&wanted))
            }
            Self::Tag { token, tag } => word(token).is_some_and(|it| [&it.upos, &it.xpos].contains(&tag)),
            Self::Relation { token, relation } if is_japanese => {
                bunsetsu(token).is_some_and(|it| it.kind.to_string() == *relation)
            }
            Self::Relation { token, relation } => word(token).is_some_and(|it| it.shown_deprel() == relation),
            Self::Word { start, end } => {
                analysis.tokens.iter().any(|it| (it.start, it.end) == (*start, *end))
            }
        }
    }

    /// The word that it is about, unless it makes one.
    #[cfg(any(feature = "cli", feature = "web"))]
    pub(crate) fn token(&self) -> Option<usize> {
        match *self {
            Self::Category { token, .. }
            | Self::Head { token, .. }
            | Self::Tag { token, .. }
            | Self::Relation { token, .. } => Some(token),
            Self::Word { .. } => None,
        }
    }
}
