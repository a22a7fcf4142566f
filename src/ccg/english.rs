//! The rules of the English grammar.
//!
//! Costs are set by judgement, to grow with a rule's rarity in the converted training treebanks.

use super::table::{Join, Root, Table, TypeChange};
use super::{Binary::*, Category, Slash, Unary, Unary::*};

const AFTER_NOUN: &str = r"N\N";
const AFTER_NOUN_PHRASE: &str = r"NP\NP";
const BEFORE_VERB: &str = r"(S\NP)/(S\NP)";
const AFTER_VERB: &str = r"(S\NP)\(S\NP)";
const BEFORE_CLAUSE: &str = "S/S";
const AFTER_CLAUSE: &str = r"S\S";

pub const TABLE: Table = Table {
    binary: &[
        Join::free(ForwardApplication, 0.0),
        Join::free(BackwardApplication, 0.0),
        Join::free(ForwardComposition, 0.2),
        Join::free(BackwardCrossed, 0.2),
        Join { rule: BackwardComposition, cost: 0.2, only_for: Some(Category::is_cluster) },
        Join::free(BackwardComposition, 1.6),
        Join::free(BackwardCrossed2, 0.8),
        Join::free(BackwardCrossedSubstitution, 1.2),
        // Anywhere but in a gapped conjunct, this would scramble.
        Join { rule: ForwardCrossed, cost: 0.2, only_for: Some(Category::is_remnants) },
        // Dearer than a cluster of arguments, which the same categories often allow.
        Join::free(Gapping, 1.8),
        Join::free(Conjoin, 0.0),
        Join::free(LeftPunctuation, 0.0),
        Join::free(RightPunctuation, 0.0),
    ],
    unary: &[
        TypeChange { from: "N", rule: Lexical, to: "NP", cost: 0.0 },
        TypeChange { from: "NP", rule: ForwardRaising, to: r"S/(S\NP)", cost: 0.2 },
        // Argument clusters, gapping, and complements that an object must pass.
        TypeChange { from: "NP", rule: BackwardRaising, to: r"(S\NP)\((S\NP)/NP)", cost: 0.4 },
        TypeChange { from: "NP", rule: BackwardRaising, to: r"((S\NP)/NP)\(((S\NP)/NP)/NP)", cost: 0.4 },
        TypeChange { from: "NP", rule: BackwardRaising, to: r"((S\NP)/PP)\(((S\NP)/PP)/NP)", cost: 0.4 },
        TypeChange {
            from: "NP",
            rule: BackwardRaising,
            to: r"((S\NP)/(S[to]\NP))\(((S\NP)/(S[to]\NP))/NP)",
            cost: 0.8,
        },
        TypeChange { from: "PP", rule: BackwardRaising, to: r"(S\NP)\((S\NP)/PP)", cost: 0.4 },
        TypeChange { from: r"S[to]\NP", rule: BackwardRaising, to: r"(S\NP)\((S\NP)/(S[to]\NP))", cost: 0.6 },
        TypeChange {
            from: r"S[adj]\NP",
            rule: BackwardRaising,
            to: r"(S\NP)\((S\NP)/(S[adj]\NP))",
            cost: 0.6,
        },
        TypeChange { from: r"S[b]\NP", rule: BackwardRaising, to: r"(S\NP)\((S\NP)/(S[b]\NP))", cost: 1.0 },
        // A predicate noun that is coordinated with an adjective.
        TypeChange { from: "NP", rule: Lexical, to: r"S[adj]\NP", cost: 3.0 },
        // Clauses as noun phrases.
        TypeChange { from: "S[em]", rule: Lexical, to: "NP", cost: 2.5 },
        TypeChange { from: "S[qem]", rule: Lexical, to: "NP", cost: 2.5 },
        TypeChange { from: "S[for]", rule: Lexical, to: "NP", cost: 2.5 },
        TypeChange { from: "S[ng]", rule: Lexical, to: "NP", cost: 2.5 },
        TypeChange { from: r"S[ng]\NP", rule: Lexical, to: "NP", cost: 1.5 },
        TypeChange { from: r"S[to]\NP", rule: Lexical, to: "NP", cost: 2.5 },
        // Topicalisation.
        TypeChange { from: "PP", rule: Lexical, to: "S[dcl]/(S[dcl]/PP)", cost: 1.5 },
        TypeChange { from: "NP", rule: Lexical, to: "S[dcl]/(S[dcl]/NP)", cost: 2.0 },
        TypeChange { from: "S", rule: Lexical, to: "S[dcl]/(S[dcl]/S)", cost: 2.0 },
        // Reduced relatives, and relatives without a pronoun.
        TypeChange { from: r"S[pss]\NP", rule: Relative, to: AFTER_NOUN, cost: 0.7 },
        TypeChange { from: r"S[ng]\NP", rule: Relative, to: AFTER_NOUN, cost: 1.0 },
        TypeChange { from: r"S[to]\NP", rule: Relative, to: AFTER_NOUN, cost: 1.0 },
        TypeChange { from: r"S[adj]\NP", rule: Relative, to: AFTER_NOUN, cost: 1.5 },
        TypeChange { from: "S[dcl]/NP", rule: Relative, to: AFTER_NOUN, cost: 0.7 },
        TypeChange { from: r"(S[to]\NP)/NP", rule: Relative, to: AFTER_NOUN, cost: 2.0 },
        TypeChange { from: "S[dcl]", rule: Relative, to: AFTER_NOUN, cost: 3.0 },
        TypeChange { from: r"S[pss]\NP", rule: Relative, to: AFTER_NOUN_PHRASE, cost: 1.5 },
        TypeChange { from: r"S[ng]\NP", rule: Relative, to: AFTER_NOUN_PHRASE, cost: 2.0 },
        TypeChange { from: r"S[to]\NP", rule: Relative, to: AFTER_NOUN_PHRASE, cost: 2.0 },
        TypeChange { from: r"S[adj]\NP", rule: Relative, to: AFTER_NOUN_PHRASE, cost: 2.0 },
        TypeChange { from: "S[dcl]/NP", rule: Relative, to: AFTER_NOUN_PHRASE, cost: 1.5 },
        TypeChange { from: r"(S[to]\NP)/NP", rule: Relative, to: AFTER_NOUN_PHRASE, cost: 3.0 },
        // Apposition, and asides to a noun phrase.
        TypeChange { from: "NP", rule: Adnominal, to: AFTER_NOUN_PHRASE, cost: 1.5 },
        TypeChange { from: "NP", rule: Adnominal, to: AFTER_NOUN, cost: 3.0 },
        TypeChange { from: "S", rule: Adnominal, to: AFTER_NOUN_PHRASE, cost: 3.0 },
        // Participles and infinitives as adverbials.
        TypeChange { from: r"S[to]\NP", rule: Adverbial, to: AFTER_VERB, cost: 1.0 },
        TypeChange { from: r"S[ng]\NP", rule: Adverbial, to: AFTER_VERB, cost: 1.2 },
        TypeChange { from: r"S[pss]\NP", rule: Adverbial, to: AFTER_VERB, cost: 3.5 },
        TypeChange { from: r"S[adj]\NP", rule: Adverbial, to: AFTER_VERB, cost: 2.5 },
        TypeChange { from: r"S[to]\NP", rule: Adverbial, to: BEFORE_CLAUSE, cost: 2.0 },
        TypeChange { from: r"S[ng]\NP", rule: Adverbial, to: BEFORE_CLAUSE, cost: 2.0 },
        TypeChange { from: r"S[pss]\NP", rule: Adverbial, to: BEFORE_CLAUSE, cost: 2.2 },
        TypeChange { from: r"S[adj]\NP", rule: Adverbial, to: BEFORE_CLAUSE, cost: 3.0 },
        TypeChange { from: r"S[b]\NP", rule: Adverbial, to: BEFORE_CLAUSE, cost: 3.5 },
        // Loose attachments: parataxis, vocatives, asides.
        TypeChange { from: "S", rule: Adverbial, to: AFTER_CLAUSE, cost: 2.0 },
        TypeChange { from: "S", rule: Adverbial, to: BEFORE_CLAUSE, cost: 2.7 },
        TypeChange { from: "S", rule: Adverbial, to: AFTER_VERB, cost: 3.0 },
        TypeChange { from: "S", rule: Adverbial, to: BEFORE_VERB, cost: 4.5 },
        TypeChange { from: r"S[adj]\NP", rule: Adverbial, to: AFTER_CLAUSE, cost: 3.5 },
        TypeChange { from: r"S[ng]\NP", rule: Adverbial, to: AFTER_CLAUSE, cost: 3.5 },
        TypeChange { from: r"S[to]\NP", rule: Adverbial, to: AFTER_CLAUSE, cost: 4.0 },
        TypeChange { from: r"S[pss]\NP", rule: Adverbial, to: AFTER_CLAUSE, cost: 4.5 },
        TypeChange { from: r"S[adj]\NP", rule: Adverbial, to: BEFORE_VERB, cost: 3.5 },
        TypeChange { from: r"S[ng]\NP", rule: Adverbial, to: BEFORE_VERB, cost: 3.5 },
        TypeChange { from: r"S[to]\NP", rule: Adverbial, to: BEFORE_VERB, cost: 4.0 },
        TypeChange { from: r"S[pss]\NP", rule: Adverbial, to: BEFORE_VERB, cost: 4.5 },
        TypeChange { from: "NP", rule: Adverbial, to: AFTER_CLAUSE, cost: 2.7 },
        TypeChange { from: "NP", rule: Adverbial, to: BEFORE_CLAUSE, cost: 2.7 },
        TypeChange { from: "NP", rule: Adverbial, to: AFTER_VERB, cost: 3.0 },
        TypeChange { from: "NP", rule: Adverbial, to: BEFORE_VERB, cost: 3.5 },
        // A spare verb must be dear to explain away, or the grammar could not force the right
        // reading of a garden path or a centre embedding.
        TypeChange { from: r"S[b]\NP", rule: Adnominal, to: AFTER_NOUN_PHRASE, cost: 5.0 },
        TypeChange { from: r"S[b]\NP", rule: Adverbial, to: AFTER_VERB, cost: 5.0 },
        TypeChange { from: r"S[b]\NP", rule: Adverbial, to: AFTER_CLAUSE, cost: 5.0 },
        TypeChange { from: r"S[b]\NP", rule: Adverbial, to: BEFORE_VERB, cost: 5.0 },
        TypeChange { from: r"S[dcl]\NP", rule: Adnominal, to: AFTER_NOUN_PHRASE, cost: 7.0 },
        TypeChange { from: r"S[dcl]\NP", rule: Adverbial, to: AFTER_VERB, cost: 7.0 },
        TypeChange { from: r"S[dcl]\NP", rule: Adverbial, to: AFTER_CLAUSE, cost: 7.0 },
        TypeChange { from: r"S[dcl]\NP", rule: Adverbial, to: BEFORE_VERB, cost: 7.0 },
    ],
    roots: &[
        Root { category: "S[dcl]", cost: 0.0 },
        Root { category: "S[q]", cost: 0.0 },
        Root { category: "S[wq]", cost: 0.0 },
        Root { category: "S[inv]", cost: 0.3 },
        Root { category: "S", cost: 1.5 },
        Root { category: r"S[b]\NP", cost: 0.5 },
        Root { category: r"S[dcl]\NP", cost: 2.5 },
        Root { category: r"S\NP", cost: 2.0 },
        Root { category: "NP", cost: 1.0 },
        Root { category: "PP", cost: 2.0 },
        Root { category: ".", cost: 3.0 },
        Root { category: ":", cost: 3.0 },
    ],
    bonds: super::bond::english,
    weight: 0.6,
    conjunction: Slash::Forward,
};

/// Whether a type change is one that an edited sentence needs, with no aside and nothing fronted or shifted.
pub fn is_plain(rule: Unary, input: &Category, output: &Category) -> bool {
    let form = input.target().feature();
    match rule {
        Lexical => input.is_atom("N") || form == Some("ng"),
        Adverbial => matches!(form, Some("to" | "ng")) && *output == Category::literal(AFTER_VERB),
        Relative => form != Some("adj") && !input.is_atom("S"),
        Adnominal | BackwardRaising => false,
        ForwardRaising | Existential | Complement | ProDrop => true,
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::TABLE;
    use crate::ccg::Category;

    #[test]
    fn there_are_at_most_forty_type_changes() {
        let plain = |text| Category::literal(text).without_features();
        let pairs: BTreeSet<_> =
            TABLE.unary.iter().map(|change| (plain(change.from), plain(change.to))).collect();
        assert!(pairs.len() <= 40, "{}", pairs.len());
    }
}
