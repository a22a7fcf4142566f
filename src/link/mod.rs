//! What is on show, as the fragment of a URL. `docs/links.md` describes the format.

pub mod analyses;
mod base;
mod bits;
mod fragment;
mod layers;
mod packed;
mod percent;
mod pronunciation;
mod sections;
#[cfg(test)]
mod tests;
mod vocabulary;

pub use packed::{pack_one, unpack_one};

use std::collections::BTreeMap;

use crate::analysis::{Analysis, Pin};
use crate::language::Language;

/// All that the page shows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub text: String,
    /// Overrides detection.
    pub lang: Option<Language>,
    /// The view's name; empty for the first.
    pub view: String,
    /// The chosen sentence, from 0.
    pub sentence: usize,
    /// Its chosen reading, from 0.
    pub reading: usize,
    /// Its pins.
    pub pins: Vec<Pin>,
    /// Every other key, for the views' own use. `v`, `t`, `a` and `pin` are taken.
    pub settings: BTreeMap<String, String>,
    /// The readings on show, by the index of their sentence. With any, the link is permanent.
    /// It carries neither their candidates nor their alternatives.
    pub analyses: BTreeMap<usize, Analysis>,
}

/// What a link had lost when it was opened, from the least to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Damage {
    /// The link was mangled on its way, but nothing seems lost.
    Mended,
    /// The text is whole, but an analysis, a pin or a setting is lost.
    Details,
    /// Some or all of the text is lost.
    Text,
    /// A later release made the link.
    NewerVersion,
    /// The link holds more than the page opens.
    TooLarge,
}
