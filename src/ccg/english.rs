//! The rules of the English grammar.

use super::{Slash, grammar::Table};

pub const TABLE: Table = Table {
    binary: &[(">", 0.0), ("<", 0.0), (">B", 0.1), ("<Bx", 0.1), ("conj", 0.0), ("lp", 0.0), ("rp", 0.0)],
    unary: &[("N", "lex", "NP", 0.0), ("NP", ">T", r"S/(S\NP)", 0.1)],
    roots: &[("S", 0.0), ("NP", 0.5)],
    conjunction: Slash::Forward,
};
