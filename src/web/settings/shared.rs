//! The settings that belong to no one view.

use std::ops::Range;

use super::{Key, List, Named, On, Ordinal};
use crate::ccgbank::Notation;
use crate::exercise::Task;
use crate::figure::Row;
use crate::language::Language;
use crate::meaning::Style;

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
/// Shows a cluster by its bit string, and not by its words.
pub const BITS: Key<On> = Key::new("bits");
/// Leaves out the full stop.
pub const NO_STOP: Key<On> = Key::new("nostop");
/// The folded phrases of the sentence in focus. Without it the page chooses them.
pub const FOLDED: Key<List<Range<usize>>> = Key::new("fold");
/// Its chosen phrase, as a place among the nodes of the tree on show.
pub const PHRASE: Key<Ordinal> = Key::new("phrase");
/// What an exercise asks for.
pub const TASK: Key<Task> = Key::new("ask");
/// Hides what the reader is to find.
pub const EXERCISE: Key<On> = Key::new("exercise");
/// The questions about the sentence in focus that are answered or revealed.
pub const REVEALED: Key<List<Ordinal>> = Key::new("revealed");
/// How Japanese categories and derivations are shown and exported.
pub const NOTATION: Key<Notation> = Key::new("notation");

/// Writes each step's term under its category, in this style.
pub const MEANING: Key<Style> = Key::new("meaning");

impl Named for Style {
    const NAMES: &[(Self, &str)] = &[(Self::Events, "events"), (Self::Simple, "simple")];
}

impl Named for Notation {
    const NAMES: &[(Self, &str)] = &[(Self::Kojima, "kojima"), (Self::Ccgbank, "ccgbank")];
}

impl Named for Task {
    const NAMES: &[(Self, &str)] = &[
        (Self::Categories, "categories"),
        (Self::Arcs, "arcs"),
        (Self::Steps, "steps"),
        (Self::Depths, "depths"),
    ];
}
