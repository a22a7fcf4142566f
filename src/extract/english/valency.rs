//! Which prepositional phrases are arguments. UD does not say, so the Parallel Meaning Bank does.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::tree::Tree;
use crate::tree::{Upos, Word, Xpos};
use crate::word_class::Class;

/// Lemma (`*` for any), preposition, and `argument` or `adjunct`.
const TABLE: &str = include_str!("valency.tsv");

/// Stands in the table for the preposition of a possessor.
pub const POSSESSOR: &str = "'s";

const MONTHS: &str = "January February March April May June July August September October November December";
const TIMES: &str = "time moment second minute hour day week weekend month year decade century morning \
    afternoon evening night noon midnight while spring summer autumn winter o'clock \
    Monday Tuesday Wednesday Thursday Friday Saturday Sunday";

fn is_argument(lemma: &str, preposition: &str) -> bool {
    static PAIRS: LazyLock<FxHashMap<(&str, &str), bool>> = LazyLock::new(|| {
        let entry = |line: &'static str| {
            let mut fields = line.split('\t');
            Some(((fields.next()?, fields.next()?), fields.next()? == "argument"))
        };
        TABLE.lines().filter_map(entry).collect()
    });
    [lemma, "*"].into_iter().find_map(|lemma| PAIRS.get(&(lemma, preposition)).copied()).unwrap_or(false)
}

/// Whether a verb, adjective or adverb selects this oblique or adverbial clause.
pub fn predicate_selects(tree: &Tree, head: usize, phrase: usize) -> bool {
    let outermost = tree.left[phrase].iter().rfind(|&&word| tree.is(word, &["case", "mark"]));
    let Some(&marker) = outermost else { return false };
    if tree.is_set_off(phrase) || tree.is(phrase, &["obl:agent"]) || tree.has(marker, &["fixed"]) {
        return false;
    }
    if tree[marker].xpos == Xpos::To && tree.is(marker, &["mark"]) {
        return tree.is_tagged(head, &[Upos::Adj]);
    }
    let preposition = tree[marker].lemma.to_lowercase();
    let is_clause = tree.is(marker, &["mark"]) && tree.has(phrase, &["nsubj", "expl"]);
    if preposition == "than" || !is_clause && is_goal(&tree[head].lemma, &preposition) {
        return true;
    }
    !is_clause && !is_time(&tree[phrase]) && is_argument(&tree[head].lemma.to_lowercase(), &preposition)
}

/// Where a thing is put, or to whom it is given.
fn is_goal(verb: &str, preposition: &str) -> bool {
    const PLACES: [&str; 10] =
        ["in", "into", "on", "onto", "at", "under", "near", "behind", "beside", "over"];
    Class::NeedsPlace.has(verb) && PLACES.contains(&preposition)
        || Class::Dative.has(verb) && preposition == "to"
}

/// Whether a predicate selects a prepositional phrase that stands before it.
pub fn selects_fronted(tree: &Tree, head: usize, phrase: usize) -> bool {
    let preposition = tree.dependent(phrase, &["case"]).filter(|&word| !tree.has(word, &["fixed"]));
    let is_selected = |word: usize| {
        let (verb, preposition) = (tree[head].lemma.to_lowercase(), tree[word].lemma.to_lowercase());
        is_argument(&verb, &preposition) || is_goal(&verb, &preposition)
    };
    !tree.is_nominal(head) && !is_time(&tree[phrase]) && preposition.is_some_and(is_selected)
}

/// A noun selects an *of* phrase, or the clause that gives its content.
pub fn noun_selects(tree: &Tree, head: usize, phrase: usize) -> bool {
    let is_marked = |lemma| {
        tree.left[phrase]
            .iter()
            .any(|&word| tree.is(word, &["case", "mark"]) && tree.has_lemma(word, &[lemma]))
    };
    let is_content = tree[phrase].deprel == "acl" && is_marked("that") && tree.is_tagged(head, &[Upos::Noun]);
    !tree.is_set_off(phrase) && (is_content || tree.is(phrase, &["nmod", "acl", "obl"]) && is_marked("of"))
}

/// Whether a possessor is an argument of this noun, as of *mother* and not of *bicycle*.
pub fn is_relational(noun: &Word) -> bool {
    is_argument(&noun.lemma.to_lowercase(), POSSESSOR)
}

pub fn is_month(word: &Word) -> bool {
    MONTHS.split(' ').any(|month| month == word.lemma)
}

pub fn is_time(word: &Word) -> bool {
    is_month(word)
        || word.form.len() == 4 && word.form.parse::<u16>().is_ok()
        || TIMES.split_whitespace().any(|time| time == word.lemma)
}
