//! The case of pronouns.

use super::clause::{Finding, Sentence};
use crate::analysis::Reason;
use crate::tree::Upos;

pub fn of_pronoun(sentence: &Sentence, pronoun: usize) -> Option<Finding> {
    let word = &sentence.words[pronoun];
    // Usage varies in *Kim and I*, and in *he who laughs*.
    let head =
        word.head.filter(|_| word.upos == Upos::Pron && !sentence.has(pronoun, &["conj", "acl", "appos"]))?;
    match (sentence.form(pronoun).as_str(), word.relation()) {
        ("me" | "him" | "her" | "us" | "them" | "whom" | "himself" | "herself" | "themselves", "nsubj") => {
            let is_bare_root = sentence.words[head].head.is_none() && sentence.words[head].upos == Upos::Verb;
            let verb = sentence.finite_verb(head).or(is_bare_root.then_some(head))?;
            let is_long = sentence.structure.words()[pronoun].head != Some(head);
            Finding::new(Reason::SubjectCase, [pronoun, verb]).filter(|_| !is_long)
        }
        ("i" | "he" | "she" | "we" | "they", "obj" | "iobj") if sentence.words[head].lemma != "be" => {
            Finding::new(Reason::ObjectCase, [pronoun, head])
        }
        ("i" | "he" | "she" | "we" | "they", "obl" | "nmod") => {
            let preposition = sentence.dependent(pronoun, &["case"])?;
            let compares = ["than", "as", "but", "like"].contains(&sentence.form(preposition).as_str());
            Finding::new(Reason::ObjectCase, [pronoun, preposition]).filter(|_| !compares)
        }
        _ => None,
    }
}
