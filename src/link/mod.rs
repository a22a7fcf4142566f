//! What is on show, as the fragment of a URL.

use std::collections::BTreeMap;

use crate::analyzer::{Analysis, Pin};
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
    /// Every other key, for the views' own use.
    pub settings: BTreeMap<String, String>,
    /// The readings on show, by the index of their sentence. With any, the link is permanent.
    pub analyses: BTreeMap<usize, Analysis>,
}

/// What a link had lost when it was opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Damage {
    /// The text is whole, but an analysis, a pin or a setting is lost.
    Details,
    /// Some or all of the text is lost.
    Text,
    /// A later release made the link.
    NewerVersion,
    /// The link holds more than the page opens.
    TooLarge,
}
