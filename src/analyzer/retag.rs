//! The search can overrule the tagger: then an English word's part of speech must follow its category.

use crate::ccg::{Category, Slash};
use crate::model::labels::{Task, decode_tags};
use crate::model::scorer::Scores;
use crate::tree::{Upos, Word, Xpos};

/// Relations that a verb's dependents cannot have, and that a finite verb itself cannot have.
pub const UNDER_NOUNS: [&str; 9] =
    ["compound", "det", "amod", "nmod", "nmod:poss", "nummod", "flat", "appos", "case"];
pub const OF_NOUNS: [&str; 8] = ["nsubj", "obj", "iobj", "obl", "nmod", "compound", "amod", "appos"];

/// Gives a word the likeliest tag that its category allows, and tells whether that made it a verb.
pub fn retag(word: &mut Word, index: usize, category: &Category, scores: &Scores) -> bool {
    if agrees(word, category) {
        return false;
    }
    let with_tag = |(label, _): (&str, f32)| {
        let mut other = word.clone();
        decode_tags(label, &mut other);
        agrees(&other, category).then_some(other)
    };
    if let Some(other) = scores.labels(Task::Tag, index, 20, 10.0).into_iter().find_map(with_tag) {
        *word = other;
    }
    word.upos == Upos::Verb
}

/// Only finite verbs are judged: participles and bare forms shade into adjectives and nouns.
fn agrees(word: &Word, category: &Category) -> bool {
    let innermost = std::iter::successors(category.split(), |(result, ..)| result.split()).last();
    let is_finite = innermost.is_some_and(|(clause, slash, subject)| {
        clause.feature() == Some("dcl") && slash == Slash::Backward && subject.is_atom("NP")
    });
    match is_finite {
        true => word.upos.is_verbal(),
        false => !(category.is_atom("N") && matches!(word.xpos, Xpos::Vbz | Xpos::Vbd | Xpos::Vbp)),
    }
}
