//! Makes `valency.tsv` from the training sets, for `kozue valency`.

use std::collections::BTreeMap;

use super::atoms::{clause_of, n, np, pp};
use super::tree::Tree;
use super::valency::{POSSESSOR, is_time};
use crate::ccg::{Category, Slash};
use crate::corpus::pmb;
use crate::tree::{Sentence, Upos};

/// For a lemma and a preposition: uses as an argument, less uses as an adjunct.
type Votes = BTreeMap<(String, String), i32>;

/// Credits each preposition to the verb or adjective before it, and each possessor to the noun after it.
fn pmb_votes(sentences: &[pmb::Sentence]) -> Votes {
    let mut votes = Votes::new();
    let adjunct = Category::literal(r"((S\NP)\(S\NP))/NP");
    let relational = n().forward(&pp());
    for sentence in sentences {
        let (mut predicate, mut is_possessed) = (None, false);
        for ((form, category), lemma) in sentence.words.iter().zip(&sentence.lemmas) {
            let mut vote = |lemma: &str, marker: &str, is_argument: bool| {
                *votes.entry((lemma.into(), marker.into())).or_default() += if is_argument { 1 } else { -1 };
            };
            let form = form.to_lowercase();
            if ["my", "your", "his", "her", "its", "our", "their", "'s"].contains(&form.as_str()) {
                is_possessed = category.target() == &np() && category != &np() && !category.is_modifier();
            }
            if *category == n() || *category == relational {
                if std::mem::take(&mut is_possessed) {
                    vote(lemma.rsplit('~').next().unwrap_or(lemma), POSSESSOR, *category == relational);
                } else if *category == relational {
                    predicate = None;
                }
            } else if is_predicate(category) {
                predicate = lemma.split('~').next().filter(|lemma| *lemma != "be");
            } else if (*category == pp().forward(&np()) || category.without_features() == adjunct)
                && let Some(lemma) = predicate.take().filter(|_| form.chars().all(char::is_alphabetic))
            {
                vote(lemma, &form, category.target() == &pp());
            }
        }
    }
    votes
}

fn is_predicate(category: &Category) -> bool {
    match category.split() {
        Some((result, Slash::Forward, _)) => is_predicate(result),
        _ => clause_of(category).is_some_and(|clause| clause.feature().is_some()),
    }
}

/// Pairs so common in the treebanks that the word must select the preposition: *depend on*.
fn collocations(sentences: &[Sentence]) -> Vec<(String, String)> {
    let (mut uses, mut pairs) = (BTreeMap::new(), Votes::new());
    for tree in sentences.iter().map(|sentence| Tree::new(&sentence.words)) {
        for head in (0..tree.words.len()).filter(|&word| tree.is_tagged(word, &[Upos::Verb, Upos::Adj])) {
            let lemma = tree[head].lemma.to_lowercase();
            let oblique =
                tree.right[head].iter().find(|&&word| tree[word].deprel == "obl" && !is_time(&tree[word]));
            if let Some(case) = oblique.and_then(|&word| tree.dependent(word, &["case"])) {
                *pairs.entry((lemma.clone(), tree[case].lemma.to_lowercase())).or_default() += 1;
            }
            *uses.entry(lemma).or_insert(0) += 1;
        }
    }
    let is_strong = |((lemma, _), count): &((String, String), i32)| *count >= 4 && *count * 4 >= uses[lemma];
    pairs.into_iter().filter(is_strong).map(|(pair, _)| pair).collect()
}

/// A preposition marks arguments if it does so for three in five of its words. Only exceptions are listed.
fn table(mut votes: Votes, collocations: Vec<(String, String)>) -> String {
    votes.retain(|_, vote| *vote != 0);
    let mut balance = BTreeMap::new();
    for ((_, marker), vote) in &votes {
        *balance.entry(marker.clone()).or_insert(0) += if *vote > 0 { 2 } else { -3 };
    }
    balance.retain(|_, balance| *balance > 0);
    for pair in collocations {
        votes.entry(pair).or_insert(1);
    }
    let defaults = balance.keys().map(|marker| format!("*\t{marker}\targument\n"));
    let exceptions = votes.iter().filter(|((_, marker), vote)| (**vote > 0) != balance.contains_key(marker));
    let line = |((lemma, marker), vote): (&(String, String), &i32)| {
        format!("{lemma}\t{marker}\t{}\n", if *vote > 0 { "argument" } else { "adjunct" })
    };
    defaults.chain(exceptions.map(line)).collect()
}

/// The text of `valency.tsv`, from PMB's gold categories and from UD trees.
pub fn make(gold: &[pmb::Sentence], trees: &[Sentence]) -> String {
    table(pmb_votes(gold), collocations(trees))
}
