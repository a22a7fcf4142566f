//! Head-driven phrase structure grammar: templates, feature structures and schemas.
//!
//! `docs/hpsg.md` describes the grammar.

mod chart;
mod explain;
mod guide;
mod lexeme;
mod lexical_rule;
mod matrix;
mod parse;
mod schema;
mod sort;
mod structure;
mod template;

pub use explain::explain;
pub use matrix::{Link, Notation, Tag, Value};
pub use parse::{Parse, Phrase, is_complete, parse};
pub use schema::Schema;
pub use sort::{Feature, Sort};
pub use template::{Item, Label, LexicalRule, Mark, Side, Template};
