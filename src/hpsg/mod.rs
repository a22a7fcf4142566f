//! Head-driven phrase structure grammar: templates, feature structures and schemas.

mod lexeme;
mod lexical_rule;
mod sort;
mod structure;
mod template;

pub use sort::{Feature, Sort};
pub use structure::{Graph, Id};
pub use template::{Item, Label, LexicalRule, Mark, Side, Template};
