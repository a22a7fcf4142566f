//! Head-driven phrase structure grammar: templates, feature structures and schemas.
//!
//! `docs/hpsg.md` describes the grammar.

mod template;

// Signs. An analysis needs only the templates.
#[cfg(any(feature = "train", feature = "web"))]
mod chart;
#[cfg(any(feature = "train", feature = "web"))]
mod guide;
#[cfg(any(feature = "train", feature = "web"))]
mod lexeme;
#[cfg(any(feature = "train", feature = "web"))]
mod lexical_rule;
#[cfg(any(feature = "train", feature = "web"))]
mod parse;
#[cfg(any(feature = "train", feature = "web"))]
mod schema;
#[cfg(any(feature = "train", feature = "web"))]
mod sort;
#[cfg(any(feature = "train", feature = "web"))]
mod structure;

// Signs and templates for a reader.
#[cfg(any(feature = "cli", feature = "web"))]
mod explain;
#[cfg(any(feature = "cli", feature = "web"))]
mod matrix;

#[cfg(feature = "web")]
pub use matrix::Link;
#[cfg(feature = "train")]
pub use parse::is_complete;
pub use template::{Item, Label, LexicalRule, Mark, Side, Template};
#[cfg(any(feature = "cli", feature = "web"))]
pub use {
    explain::explain,
    matrix::{Notation, Tag, Value},
    parse::{Parse, Phrase, parse},
    schema::Schema,
    sort::{Feature, Sort},
};
