//! What a head yields once it has its complements.

use super::atoms::{n, np, pp, s, vp};
use super::role::Role;
use super::syntax::Syntax;
use super::tree::Tree;
use crate::ccg::Category;
use crate::tree::{Upos, Xpos};

/// The feature of the `S` that a verb or auxiliary yields.
pub fn verb_form(tree: &Tree, verb: usize) -> &'static str {
    let has_perfect =
        |head: usize| tree.left[head].iter().any(|&w| tree.is(w, &["aux"]) && tree.has_lemma(w, &["have"]));
    match tree[verb].xpos {
        Xpos::Vb => "b",
        Xpos::Vbg => "ng",
        Xpos::Vbn if tree.has(verb, &["aux:pass"]) || tree[verb].features.contains("Voice=Pass") => "pss",
        Xpos::Vbn
            if tree.is(verb, &["aux", "cop"])
                || has_perfect(tree.first_conjunct(verb))
                || has_perfect(verb) =>
        {
            "pt"
        }
        Xpos::Vbn if tree.has_lemma(verb, &["be", "get"]) => "pt",
        Xpos::Vbn => "pss",
        _ => "dcl",
    }
}

pub fn punctuation(tree: &Tree, word: usize) -> Category {
    let base = match (tree[word].form.as_str(), &tree[word].xpos) {
        (",", _) => ",",
        (";", _) => ";",
        (_, Xpos::OpeningBracket | Xpos::OpeningQuote) => "LRB",
        (_, Xpos::ClosingBracket | Xpos::ClosingQuote) => "RRB",
        (form, _) if form.chars().all(|mark| ".?!…".contains(mark)) => ".",
        _ => ":",
    };
    Category::atom(base, None)
}

pub fn core(syntax: &Syntax, head: usize) -> Category {
    let tree = syntax.tree;
    let has_left = |role| tree.left[head].iter().any(|&word| syntax.roles[word] == role);
    if tree.is_verb(head) {
        return verb_core(syntax, head);
    }
    if tree.has_lemma(head, &["much", "many"]) && head > 0 && tree.is_wh(head - 1) {
        return n();
    }
    if tree[head].xpos == Xpos::Wrb
        && tree.has(head, &["advcl:relcl", "acl:relcl"])
        && !tree.has(head, &["case"])
    {
        return s("qem");
    }
    if tree[head].xpos == Xpos::To && tree.is(head, &["xcomp"]) {
        return vp("to");
    }
    if !tree.is_nominal(head) {
        let is_exclamation = tree.is_tagged(head, &[Upos::Intj]) && !has_left(Role::Auxiliary);
        return if is_exclamation { s("intj") } else { vp("adj") };
    }
    let is_spelt_number =
        tree.is_tagged(head, &[Upos::Num]) && tree[head].form.chars().all(char::is_alphabetic);
    let is_partitive = tree.is_tagged(head, &[Upos::Adj]) && tree.has(head, &["nmod"]);
    let is_pronoun =
        tree.is_tagged(head, &[Upos::Pron, Upos::Det, Upos::Adv]) || is_spelt_number || is_partitive;
    if tree[head].xpos == Xpos::Ex {
        Category::atom("NP", Some("thr"))
    } else if is_pronoun
        && !has_left(Role::Determiner)
        && !tree.has(head, &["compound", "nummod", "flat"])
        && !tree.left[head].iter().any(|&w| tree.is(w, &["amod"]))
    {
        np()
    } else {
        n()
    }
}

fn verb_core(syntax: &Syntax, verb: usize) -> Category {
    let tree = syntax.tree;
    let form = verb_form(tree, verb);
    let is_subject = |&word: &usize| tree.is(word, &["nsubj", "expl"]);
    let precedes =
        tree.left[verb].iter().any(|word| is_subject(word) || syntax.roles[*word] == Role::Auxiliary);
    let follows = tree.right[verb].iter().find(|word| is_subject(word));
    let is_let_us = tree.has_lemma(verb, &["let"])
        && tree.words.get(verb + 1).is_some_and(|next| next.form.ends_with('s') && next.lemma == "we");
    match follows {
        Some(&subject) if !precedes && form == "dcl" => {
            s(if tree.is(subject, &["expl"]) || tree.is_tagged(verb, &[Upos::Aux]) { "q" } else { "dcl" })
        }
        _ if is_let_us && !precedes => s("dcl"),
        _ if form == "dcl" && tree.left[verb].iter().any(|&word| tree[word].xpos == Xpos::Ex) => {
            s(form).backward(&Category::atom("NP", Some("thr")))
        }
        _ => vp(form),
    }
}

/// What a fronted phrase would be in its place.
pub fn stands_for(tree: &Tree, filler: usize) -> Category {
    if tree.left[filler].iter().any(|&word| tree.is(word, &["case"])) { pp() } else { np() }
}

/// What a wh-phrase makes of a clause.
pub fn question(tree: &Tree, head: usize) -> Category {
    let is_direct = tree.is(tree.first_conjunct(head), &["root", "parataxis", "appos"]);
    let is_inverted = tree.dependent(head, &["aux", "cop"]).zip(tree.dependent(head, &["nsubj"]));
    let is_inverted = is_inverted.is_some_and(|(auxiliary, subject)| auxiliary < subject);
    s(if is_direct || is_inverted { "wq" } else { "qem" })
}
