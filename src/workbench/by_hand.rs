//! A derivation that a student builds, one rule at a time.

use super::category::{Bindings, Category};
use super::failure::{Phrase, misfit};
use super::lexicon::Grammar;
use super::mistake::{Message, message};
use super::rules::{self, Join};
use super::tree::Tree;
use crate::ccg::Rule;
use crate::logic::Term;

#[derive(Clone, PartialEq)]
pub struct Constituent {
    pub category: Category,
    pub words: String,
    pub tree: Tree,
}

/// The constituents so far, left to right.
#[derive(Clone, PartialEq)]
pub struct Bench(pub Vec<Constituent>);

impl Bench {
    /// Each word with its first entry. `None` if the lexicon lacks one.
    pub fn new(grammar: &Grammar, words: &[String]) -> Option<Self> {
        let first = |(token, word): (usize, &String)| entries(grammar, word, token).into_iter().next();
        words.iter().enumerate().map(first).collect::<Option<_>>().map(Self)
    }

    pub fn is_finished(&self, grammar: &Grammar) -> bool {
        matches!(&self.0[..], [whole] if Bindings::of(&grammar.goal, &whole.category).is_some())
    }

    /// The other entries of a constituent that is still a word.
    pub fn other_entries(&self, grammar: &Grammar, place: usize) -> Vec<Constituent> {
        let word = self.0.get(place).filter(|it| it.tree.derivation.children().is_empty());
        let all = word.map(|word| entries(grammar, &word.words, word.tree.derivation.span().start));
        all.into_iter().flatten().filter(|other| Some(other) != word).collect()
    }

    pub fn raisings(&self, grammar: &Grammar, words: &[String], place: usize) -> Vec<Constituent> {
        let Some(own) = self.0.get(place) else { return Vec::new() };
        let lexical = words.iter().flat_map(|word| grammar.entries(word)).map(|entry| &entry.category);
        let raise = |(rule, category)| made(category, rules::raised(own.tree.term()), rule, &[own]).ok();
        rules::raisings(&own.category, lexical).into_iter().filter_map(raise).collect()
    }

    pub fn replacing(&self, place: usize, constituent: Constituent) -> Self {
        let mut next = self.clone();
        next.0[place] = constituent;
        next
    }

    /// Joins a constituent with the next, or says why the rule does not apply.
    pub fn joining(&self, place: usize, join: Join) -> Result<Self, Message> {
        let Some([left, right]) = self.0.get(place..place + 2) else {
            return Err(message(
                "Choose a constituent that has a neighbour on its right.",
                "右隣のある構成素を選んでください。",
            ));
        };
        let Some(category) = join.category(&left.category, &right.category) else {
            let [left, right] =
                [left, right].map(|it| Phrase { words: it.words.clone(), category: &it.category });
            return Err(misfit(join, &left, &right).1);
        };
        let mut next = self.replacing(
            place,
            made(category, join.term(left.tree.term(), right.tree.term()), join.rule, &[left, right])?,
        );
        next.0.remove(place + 1);
        Ok(next)
    }
}

fn entries(grammar: &Grammar, word: &str, token: usize) -> Vec<Constituent> {
    let constituent = |(number, entry): (usize, &super::lexicon::Entry)| Constituent {
        category: entry.category.clone(),
        words: word.into(),
        tree: Tree::new(entry.category.shown(), grammar.term(word, token, number), token, None, Vec::new()),
    };
    grammar.entries(word).iter().enumerate().map(constituent).collect()
}

fn made(
    category: Category,
    unreduced: Term,
    rule: Rule,
    parts: &[&Constituent],
) -> Result<Constituent, Message> {
    let term = unreduced.reduced().ok().filter(|_| category.size() <= crate::limits::GRAMMAR_ATOMS);
    let term = term.ok_or_else(|| {
        message(
            "The result grows too large, or its term reduces for ever.",
            "結果が大きくなりすぎるか、項の簡約が止まりません。",
        )
    })?;
    let tree = Tree::new(
        category.shown(),
        term,
        0,
        Some(rule),
        parts.iter().map(|part| part.tree.clone()).collect(),
    );
    Ok(Constituent {
        category,
        words: Vec::from_iter(parts.iter().map(|part| part.words.as_str())).join(" "),
        tree,
    })
}
