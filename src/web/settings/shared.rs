//! The settings that belong to no one view.

use super::{Key, List, Named, On, Ordinal};
use crate::ccgbank::Notation;
use crate::figure::Row;
use crate::language::Language;

/// The language of the page, where the link chooses it.
pub const INTERFACE: Key<Language> = Key::new("ui");
/// Leaves only the figures, for an iframe.
pub const EMBED: Key<On> = Key::new("embed");
/// Presentation mode.
pub const PRESENT: Key<On> = Key::new("present");
/// The chosen word of the sentence in focus.
pub const TOKEN: Key<Ordinal> = Key::new("token");
/// The rows left out of the figure of words.
pub const HIDDEN: Key<List<Row>> = Key::new("hide");
/// Draws each predicate's arguments as arcs under the words.
pub const ARGUMENTS: Key<On> = Key::new("arguments");
/// Adds a row of Redwoods lexical types.
pub const REDWOODS: Key<On> = Key::new("redwoods");
/// Hides the categories, for the reader to guess.
pub const EXERCISE: Key<On> = Key::new("exercise");
/// The words of the sentence in focus whose categories an exercise has revealed.
pub const REVEALED: Key<List<Ordinal>> = Key::new("revealed");
/// How Japanese categories and derivations are shown and exported.
pub const NOTATION: Key<Notation> = Key::new("notation");

impl Named for Notation {
    const NAMES: &[(Self, &str)] = &[(Self::Kojima, "kojima"), (Self::Ccgbank, "ccgbank")];
}
