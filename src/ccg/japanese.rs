//! The rules of the Japanese grammar.

use super::{Slash, grammar::Table};

pub const TABLE: Table = Table {
    binary: &[
        (">", 0.0),
        ("<", 0.0),
        (">B", 0.0),
        ("<B", 0.0),
        ("<B2", 0.0),
        ("conj", 0.0),
        ("lp", 0.0),
        ("rp", 0.0),
    ],
    unary: &[("N", ">∃", r"T/(T\NP)", 0.0), ("NP", ">T", r"T/(T\NP)", 0.0), ("S", ">C", r"T/(T\CP)", 0.0)],
    roots: &[("S", 0.0), ("N", 0.5)],
    conjunction: Slash::Backward,
};
