//! The rules of the Japanese grammar. `docs/grammar-japanese.md` explains them.

use super::table::{Join, Root, Table, TypeChange};
use super::{Binary::*, Category, Slash, Unary, Unary::*};

pub const TABLE: Table = Table {
    binary: &[
        Join::free(ForwardApplication, 0.0),
        Join::free(ForwardComposition, 0.02),
        // Composing is the cheaper, so that an auxiliary joins its verb before the arguments do.
        Join::free(BackwardApplication, 0.06),
        Join::free(BackwardComposition, 0.03),
        Join::free(BackwardComposition2, 0.02),
        Join::free(BackwardComposition3, 0.01),
        Join::free(BackwardComposition4, 0.01),
        // Scrambling, and arguments that pass over a gap.
        Join::free(ForwardCrossed, 0.4),
        Join::free(ForwardCrossed2, 0.6),
        Join::free(ForwardCrossed3, 1.0),
        Join::free(Conjoin, 0.0),
        Join::free(LeftPunctuation, 0.02),
        Join::free(RightPunctuation, 0.0),
    ],
    unary: &[
        TypeChange { from: "N", rule: Existential, to: r"T/(T\NP)", cost: 0.0 },
        TypeChange { from: "NP", rule: ForwardRaising, to: r"T/(T\NP)", cost: 0.0 },
        TypeChange { from: "S", rule: Complement, to: r"T/(T\CP)", cost: 0.0 },
        // A name with a modifier, and a noun that is a predicate without a copula.
        TypeChange { from: "NP", rule: Lexical, to: "N", cost: 0.7 },
        TypeChange { from: "N", rule: Lexical, to: r"S[stem]\NP[ga]", cost: 1.2 },
        TypeChange { from: "NP", rule: Lexical, to: r"S[stem]\NP[ga]", cost: 1.8 },
        // Right dislocation.
        TypeChange { from: r"T/(T\NP[ga])", rule: Lexical, to: r"T\(T\NP[ga])", cost: 1.5 },
        TypeChange { from: r"T/(T\NP[o])", rule: Lexical, to: r"T\(T\NP[o])", cost: 1.5 },
        // Dropped arguments.
        TypeChange { from: r"S\NP[ga]", rule: ProDrop, to: "S", cost: 0.5 },
        TypeChange { from: r"S\NP[o]", rule: ProDrop, to: "S", cost: 1.5 },
        TypeChange { from: r"S\NP[ni]", rule: ProDrop, to: "S", cost: 3.0 },
        TypeChange { from: r"S\NP[to]", rule: ProDrop, to: "S", cost: 4.0 },
        TypeChange { from: r"S\CP", rule: ProDrop, to: "S", cost: 4.0 },
        TypeChange { from: r"(S\NP[ga])\NP[o]", rule: ProDrop, to: "S", cost: 1.8 },
        TypeChange { from: r"(S\NP[ga])\NP[o]", rule: ProDrop, to: r"S\NP[ga]", cost: 1.6 },
        TypeChange { from: r"(S\NP[ga])\NP[o]", rule: ProDrop, to: r"S\NP[o]", cost: 0.7 },
        TypeChange { from: r"(S\NP[ga])\NP[ni]", rule: ProDrop, to: r"S\NP[ga]", cost: 3.0 },
        TypeChange { from: r"(S\NP[ga])\NP[ni]", rule: ProDrop, to: r"S\NP[ni]", cost: 1.2 },
        TypeChange { from: r"(S\NP[ga])\NP[ni]", rule: ProDrop, to: "S", cost: 3.5 },
        TypeChange { from: r"(S\NP[ga])\NP[to]", rule: ProDrop, to: r"S\NP[to]", cost: 2.0 },
        // Clauses and nouns that modify a noun.
        TypeChange { from: r"S[base]\NP", rule: Relative, to: "N/N", cost: 0.1 },
        TypeChange { from: r"S[ta]\NP", rule: Relative, to: "N/N", cost: 0.1 },
        TypeChange { from: r"S[attr]\NP", rule: Relative, to: "N/N", cost: 0.0 },
        TypeChange { from: "S[base]", rule: Adnominal, to: "N/N", cost: 0.8 },
        TypeChange { from: "S[ta]", rule: Adnominal, to: "N/N", cost: 1.0 },
        TypeChange { from: "S[attr]", rule: Adnominal, to: "N/N", cost: 0.6 },
        TypeChange { from: "N", rule: Adnominal, to: "N/N", cost: 1.0 },
        TypeChange { from: "NP", rule: Adnominal, to: "N/N", cost: 1.2 },
        // Clauses and nouns that modify a predicate. Such a clause may share its subject.
        TypeChange { from: r"S[cont]\NP[ga]", rule: Adverbial, to: "T/T", cost: 0.1 },
        TypeChange { from: r"S[te]\NP[ga]", rule: Adverbial, to: "T/T", cost: 0.1 },
        TypeChange { from: "S[cont]", rule: Adverbial, to: "T/T", cost: 0.2 },
        TypeChange { from: "S[te]", rule: Adverbial, to: "T/T", cost: 0.2 },
        TypeChange { from: "S[cond]", rule: Adverbial, to: "T/T", cost: 0.1 },
        TypeChange { from: "S[stem]", rule: Adverbial, to: "T/T", cost: 1.2 },
        TypeChange { from: "S[neg]", rule: Adverbial, to: "T/T", cost: 3.0 },
        TypeChange { from: "S[base]", rule: Adverbial, to: "T/T", cost: 3.0 },
        TypeChange { from: "S[ta]", rule: Adverbial, to: "T/T", cost: 3.5 },
        TypeChange { from: "S[attr]", rule: Adverbial, to: "T/T", cost: 3.5 },
        TypeChange { from: "S[vol]", rule: Adverbial, to: "T/T", cost: 3.0 },
        TypeChange { from: "S[imp]", rule: Adverbial, to: "T/T", cost: 3.0 },
        TypeChange { from: "N", rule: Adverbial, to: "T/T", cost: 1.1 },
        TypeChange { from: "NP", rule: Adverbial, to: "T/T", cost: 2.5 },
        // A が or を phrase that no predicate selects, as in 東京を中心に.
        TypeChange { from: r"T/(T\NP[ga])", rule: Adverbial, to: "T/T", cost: 4.0 },
        TypeChange { from: r"T/(T\NP[o])", rule: Adverbial, to: "T/T", cost: 3.5 },
    ],
    roots: &[
        Root { category: "S", cost: 0.0 },
        Root { category: "N", cost: 0.5 },
        Root { category: "NP", cost: 0.5 },
        Root { category: "T/T", cost: 4.0 },
        Root { category: "N/N", cost: 5.0 },
    ],
    bonds: super::bond::japanese,
    weight: 1.0,
    conjunction: Slash::Backward,
};

/// Whether a type change saves a phrase that fits nowhere: a が or を phrase that no predicate takes, a finite
/// clause made an adverb, or a noun made a predicate.
pub fn is_rescue(rule: Unary, input: &Category, output: &Category) -> bool {
    match rule {
        Adverbial => input.has_variable() || matches!(input.feature(), Some("base" | "ta" | "attr")),
        Lexical => output.target().is_atom("S"),
        ForwardRaising | BackwardRaising | Existential | Complement | ProDrop | Relative | Adnominal => false,
    }
}
