//! Passive, causative and benefactive suffixes, which change the frame of the verb under them.

use super::case::{Case, Frame};
use super::phrase::Valence;
use crate::ccg::Category;
use crate::tree::morphemes::Voice;

/// The verb's own frame, given the one that it has with the suffix.
pub fn inner_frame(voice: Voice, outer: Frame, Valence { has_agent, stem, .. }: Valence) -> Frame {
    let without_agent = if has_agent { outer.without(Case::Ni) } else { outer };
    match voice {
        _ if !outer.has(Case::Ga) => outer,
        Voice::Receiving => without_agent,
        // The one who is made to act and the one who makes them change places.
        Voice::Passive if stem.is_causative && outer.has(Case::O) => outer,
        Voice::Passive if stem.is_intransitive && !stem.is_causative => without_agent,
        Voice::Passive => without_agent.with(Case::O),
        Voice::Causative if stem.is_intransitive && outer.has(Case::O) => outer.without(Case::O),
        Voice::Causative if outer.has(Case::Ni) => outer.without(Case::Ni),
        Voice::Causative => outer.without(Case::O),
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
