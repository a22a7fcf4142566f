//! Passive and causative suffixes, which change the frame of the verb under them.

use super::case::{Case, Frame};
use crate::ccg::Category;
use crate::tree::{Word, Xpos};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Voice {
    Passive,
    Causative,
}

impl Voice {
    pub fn of(word: &Word) -> Option<Self> {
        match (&word.xpos, &*word.lemma) {
            (Xpos::VerbalSuffix, "れる" | "られる") => Some(Self::Passive),
            (Xpos::VerbalSuffix, "せる" | "させる") => Some(Self::Causative),
            _ => None,
        }
    }

    /// The verb's own frame, given the one that it has with the suffix.
    pub fn inner_frame(self, outer: Frame, has_agent: bool) -> Frame {
        match self {
            _ if !outer.has(Case::Ga) => outer,
            Self::Passive if has_agent => outer.without(Case::Ni).with(Case::O),
            Self::Passive => outer.with(Case::O),
            Self::Causative if outer.has(Case::Ni) => outer.without(Case::Ni),
            Self::Causative => outer.without(Case::O),
        }
    }
}

/// The category of an auxiliary that turns one frame into another and makes `sentence`.
///
/// It does not mention the last cases, if both frames share them: composition passes those on.
pub fn auxiliary(mut inner: Frame, mut outer: Frame, sentence: &Category) -> Category {
    for case in Case::ALL.into_iter().rev() {
        if inner.has(case) != outer.has(case) {
            break;
        }
        (inner, outer) = (inner.without(case), outer.without(case));
    }
    outer.category(sentence).backward(&inner.category(&Category::atom("S", None)))
}
