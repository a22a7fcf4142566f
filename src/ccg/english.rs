//! The rules of the English grammar.
//!
//! Costs are set by judgement, to grow with a rule's rarity in the converted training treebanks.

use super::{Slash, grammar::Table};

const AFTER_NOUN: &str = r"N\N";
const AFTER_NOUN_PHRASE: &str = r"NP\NP";
const BEFORE_VERB: &str = r"(S\NP)/(S\NP)";
const AFTER_VERB: &str = r"(S\NP)\(S\NP)";
const BEFORE_CLAUSE: &str = "S/S";
const AFTER_CLAUSE: &str = r"S\S";

pub const TABLE: Table = Table {
    binary: &[
        (">", 0.0),
        ("<", 0.0),
        (">B", 0.2),
        ("<Bx", 0.2),
        ("<B", 2.0),
        ("<Bx2", 0.8),
        ("conj", 0.0),
        ("lp", 0.0),
        ("rp", 0.0),
    ],
    unary: &[
        ("N", "lex", "NP", 0.0),
        ("NP", ">T", r"S/(S\NP)", 0.2),
        // Clauses as noun phrases.
        (r"S[ng]\NP", "lex", "NP", 1.5),
        (r"S[to]\NP", "lex", "NP", 2.5),
        // Topicalisation.
        ("NP", "lex", "S[dcl]/(S[dcl]/NP)", 3.0),
        ("S", "lex", "S[dcl]/(S[dcl]/S)", 2.0),
        // Reduced relatives, and relatives without a pronoun.
        (r"S[pss]\NP", "rel", AFTER_NOUN, 0.7),
        (r"S[ng]\NP", "rel", AFTER_NOUN, 1.0),
        (r"S[to]\NP", "rel", AFTER_NOUN, 1.0),
        (r"S[adj]\NP", "rel", AFTER_NOUN, 1.5),
        ("S[dcl]/NP", "rel", AFTER_NOUN, 0.7),
        (r"(S[to]\NP)/NP", "rel", AFTER_NOUN, 2.0),
        ("S[dcl]", "rel", AFTER_NOUN, 3.0),
        (r"S[pss]\NP", "rel", AFTER_NOUN_PHRASE, 1.5),
        (r"S[ng]\NP", "rel", AFTER_NOUN_PHRASE, 2.0),
        (r"S[to]\NP", "rel", AFTER_NOUN_PHRASE, 2.0),
        (r"S[adj]\NP", "rel", AFTER_NOUN_PHRASE, 2.0),
        ("S[dcl]/NP", "rel", AFTER_NOUN_PHRASE, 1.5),
        (r"(S[to]\NP)/NP", "rel", AFTER_NOUN_PHRASE, 3.0),
        // Apposition, and asides to a noun phrase.
        ("NP", "adn", AFTER_NOUN_PHRASE, 1.5),
        ("NP", "adn", AFTER_NOUN, 3.0),
        ("S", "adn", AFTER_NOUN_PHRASE, 3.0),
        // Participles and infinitives as adverbials.
        (r"S[to]\NP", "adv", AFTER_VERB, 1.0),
        (r"S[ng]\NP", "adv", AFTER_VERB, 1.2),
        (r"S[pss]\NP", "adv", AFTER_VERB, 3.5),
        (r"S[adj]\NP", "adv", AFTER_VERB, 2.5),
        (r"S[to]\NP", "adv", BEFORE_CLAUSE, 2.0),
        (r"S[ng]\NP", "adv", BEFORE_CLAUSE, 2.0),
        (r"S[pss]\NP", "adv", BEFORE_CLAUSE, 2.2),
        (r"S[adj]\NP", "adv", BEFORE_CLAUSE, 3.0),
        (r"S[b]\NP", "adv", BEFORE_CLAUSE, 3.5),
        // Loose attachments: parataxis, vocatives, asides.
        ("S", "adv", AFTER_CLAUSE, 2.0),
        ("S", "adv", BEFORE_CLAUSE, 2.7),
        ("S", "adv", AFTER_VERB, 3.0),
        ("S", "adv", BEFORE_VERB, 4.5),
        (r"S[adj]\NP", "adv", AFTER_CLAUSE, 3.5),
        (r"S[ng]\NP", "adv", AFTER_CLAUSE, 3.5),
        (r"S[to]\NP", "adv", AFTER_CLAUSE, 4.0),
        (r"S[pss]\NP", "adv", AFTER_CLAUSE, 4.5),
        (r"S[adj]\NP", "adv", BEFORE_VERB, 3.5),
        (r"S[ng]\NP", "adv", BEFORE_VERB, 3.5),
        (r"S[to]\NP", "adv", BEFORE_VERB, 4.0),
        (r"S[pss]\NP", "adv", BEFORE_VERB, 4.5),
        ("NP", "adv", AFTER_CLAUSE, 2.7),
        ("NP", "adv", BEFORE_CLAUSE, 2.7),
        ("NP", "adv", AFTER_VERB, 3.0),
        ("NP", "adv", BEFORE_VERB, 3.5),
        // A spare verb must be dear to explain away, or the grammar could not force the right
        // reading of a garden path or a centre embedding.
        (r"S[b]\NP", "adn", AFTER_NOUN_PHRASE, 5.0),
        (r"S[b]\NP", "adv", AFTER_VERB, 5.0),
        (r"S[b]\NP", "adv", AFTER_CLAUSE, 5.0),
        (r"S[b]\NP", "adv", BEFORE_VERB, 5.0),
        (r"S[dcl]\NP", "adn", AFTER_NOUN_PHRASE, 7.0),
        (r"S[dcl]\NP", "adv", AFTER_VERB, 7.0),
        (r"S[dcl]\NP", "adv", AFTER_CLAUSE, 7.0),
        (r"S[dcl]\NP", "adv", BEFORE_VERB, 7.0),
    ],
    roots: &[
        ("S[dcl]", 0.0),
        ("S[q]", 0.0),
        ("S[wq]", 0.0),
        ("S", 1.5),
        (r"S[b]\NP", 0.5),
        (r"S[dcl]\NP", 2.5),
        (r"S\NP", 2.0),
        ("NP", 1.0),
        ("PP", 2.0),
        (".", 3.0),
        (":", 3.0),
    ],
    conjunction: Slash::Forward,
};

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::TABLE;
    use crate::ccg::Category;

    #[test]
    fn there_are_at_most_forty_type_changes() {
        let plain = |text| Category::literal(text).without_features();
        let pairs: BTreeSet<_> =
            TABLE.unary.iter().map(|&(input, _, output, _)| (plain(input), plain(output))).collect();
        assert!(pairs.len() <= 40, "{}", pairs.len());
    }
}
