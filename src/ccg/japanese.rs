//! The rules of the Japanese grammar. `docs/grammar-japanese.md` explains them.

use super::{Slash, grammar::Table};

pub const TABLE: Table = Table {
    binary: &[
        (">", 0.0),
        (">B", 0.02),
        // Composing is the cheaper, so that an auxiliary joins its verb before the arguments do.
        ("<", 0.06),
        ("<B", 0.03),
        ("<B2", 0.02),
        ("<B3", 0.01),
        ("<B4", 0.01),
        // Scrambling, and arguments that pass over a gap.
        (">Bx", 0.4),
        (">Bx2", 0.6),
        (">Bx3", 1.0),
        ("conj", 0.0),
        ("lp", 0.02),
        ("rp", 0.0),
    ],
    unary: &[
        ("N", ">∃", r"T/(T\NP)", 0.0),
        ("NP", ">T", r"T/(T\NP)", 0.0),
        ("S", ">C", r"T/(T\CP)", 0.0),
        // A name with a modifier, and a noun that is a predicate without a copula.
        ("NP", "lex", "N", 0.7),
        ("N", "lex", r"S[stem]\NP[ga]", 1.2),
        ("NP", "lex", r"S[stem]\NP[ga]", 1.8),
        // Dropped arguments.
        (r"S\NP[ga]", "pro", "S", 0.5),
        (r"S\NP[o]", "pro", "S", 1.5),
        (r"S\NP[ni]", "pro", "S", 3.0),
        (r"S\NP[to]", "pro", "S", 4.0),
        (r"S\CP", "pro", "S", 4.0),
        (r"(S\NP[ga])\NP[o]", "pro", "S", 1.8),
        (r"(S\NP[ga])\NP[o]", "pro", r"S\NP[ga]", 1.6),
        (r"(S\NP[ga])\NP[o]", "pro", r"S\NP[o]", 0.7),
        (r"(S\NP[ga])\NP[ni]", "pro", r"S\NP[ga]", 3.0),
        (r"(S\NP[ga])\NP[ni]", "pro", r"S\NP[ni]", 1.2),
        (r"(S\NP[ga])\NP[ni]", "pro", "S", 3.5),
        (r"(S\NP[ga])\NP[to]", "pro", r"S\NP[to]", 2.0),
        // Clauses and nouns that modify a noun.
        (r"S[base]\NP", "rel", "N/N", 0.1),
        (r"S[ta]\NP", "rel", "N/N", 0.1),
        (r"S[attr]\NP", "rel", "N/N", 0.0),
        ("S[base]", "adn", "N/N", 0.8),
        ("S[ta]", "adn", "N/N", 1.0),
        ("S[attr]", "adn", "N/N", 0.6),
        ("N", "adn", "N/N", 1.0),
        ("NP", "adn", "N/N", 1.2),
        // Clauses and nouns that modify a predicate. Such a clause may share its subject.
        (r"S[cont]\NP[ga]", "adv", "T/T", 0.1),
        (r"S[te]\NP[ga]", "adv", "T/T", 0.1),
        ("S[cont]", "adv", "T/T", 0.2),
        ("S[te]", "adv", "T/T", 0.2),
        ("S[cond]", "adv", "T/T", 0.1),
        ("S[stem]", "adv", "T/T", 1.2),
        ("S[neg]", "adv", "T/T", 3.0),
        ("S[base]", "adv", "T/T", 3.0),
        ("S[ta]", "adv", "T/T", 3.5),
        ("S[attr]", "adv", "T/T", 3.5),
        ("S[vol]", "adv", "T/T", 3.0),
        ("S[imp]", "adv", "T/T", 3.0),
        ("N", "adv", "T/T", 1.1),
        ("NP", "adv", "T/T", 2.5),
        // A が or を phrase that no predicate selects, as in 東京を中心に.
        (r"T/(T\NP[ga])", "adv", "T/T", 4.0),
        (r"T/(T\NP[o])", "adv", "T/T", 3.5),
    ],
    roots: &[("S", 0.0), ("N", 0.5), ("NP", 0.5), ("T/T", 4.0), ("N/N", 5.0)],
    conjunction: Slash::Backward,
};
