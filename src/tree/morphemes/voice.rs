//! The suffixes that change which phrase does what a verb says.

use crate::tree::{Word, Xpos};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Voice {
    Passive,
    Causative,
    /// てもらう and てほしい, whose に phrase does what the verb says.
    Receiving,
}

impl Voice {
    /// The voice that a word gives a verb before it.
    /// A generated られる that is honorific or potential says so in its features, and changes no frame.
    pub fn of(word: &Word) -> Option<Self> {
        match (&word.xpos, &*word.lemma) {
            _ if !word.features.is_empty() => None,
            (Xpos::VerbalSuffix, "れる" | "られる") => Some(Self::Passive),
            (Xpos::VerbalSuffix, "せる" | "させる" | "す" | "さす") => Some(Self::Causative),
            (_, "もらう" | "貰う" | "いただく" | "頂く" | "ほしい" | "欲しい") => {
                Some(Self::Receiving)
            }
            _ => None,
        }
    }
}
