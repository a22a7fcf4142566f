//! Analyses that the grammar reaches only by its last resorts.

use std::ops::Range;

use super::clause::{Finding, Sentence};
use crate::analysis::Reason;
use crate::ccg::{Derivation, Top, Unary};
use crate::tree::Upos;
use crate::word_class::Class;

/// What ends in a full stop should be a clause, with a subject unless it is an order.
pub fn of_whole(sentence: &Sentence, derivation: &Derivation) -> Option<Finding> {
    let (category, words) = (derivation.category(), sentence.words);
    let root = words.iter().position(|word| word.head.is_none())?;
    let is_stopped = words.len() > 2 && [".", "?"].contains(&words[words.len() - 1].form.as_str());
    let is_clause = match category.target().feature() {
        Some("dcl") if category.split().is_some() => {
            let verb = sentence.finite_verb(root)?;
            let is_ritual = ["thank", "hope"].contains(&words[root].lemma.as_str());
            return Finding::new(Reason::MissingSubject, [verb]).filter(|_| is_stopped && !is_ritual);
        }
        Some("b") => true,
        Some("dcl" | "q" | "wq" | "inv" | "intj") => category.is_atom("S"),
        _ => false,
    };
    Finding::new(Reason::NoClause, [root]).filter(|_| is_stopped && !is_clause)
}

/// The first phrase that was made a modifier though nothing in it or around it says so.
pub fn of_rescue(sentence: &Sentence, derivation: &Derivation) -> Option<Finding> {
    let words = sentence.structure.words();
    let head = |span: Range<usize>| {
        span.clone().find(|&word| words[word].head.is_none_or(|head| !span.contains(&head)))
    };
    let mut rescued =
        derivation.nodes().filter(|node| is_rescue(sentence, node)).filter_map(|node| head(node.span()));
    let unlabelled = || words.iter().position(|word| word.deprel == "dep");
    Finding::new(Reason::LooseAttachment, [rescued.next().or_else(unlabelled)?])
}

fn is_rescue(sentence: &Sentence, node: &Derivation) -> bool {
    let Top::Unary(rule, only) = node.top() else { return false };
    let (words, span, input) = (sentence.structure.words(), node.span(), only.category());
    let edges = [span.start.checked_sub(1), Some(span.start), Some(span.end - 1), Some(span.end)];
    let is_mark = |word: usize| word + 1 < words.len() && words[word].upos == Upos::Punct;
    let is_set_off = edges.into_iter().flatten().any(is_mark);
    let is_adverbial =
        |word: usize| Class::Adverbial.has(&words[word].lemma) || words[word].upos == Upos::Num;
    match rule {
        Unary::Adverbial | Unary::Adnominal if input.is_atom("NP") => {
            !is_set_off && !span.clone().any(is_adverbial)
        }
        Unary::Adverbial | Unary::Adnominal => {
            !is_set_off && (input.is_atom("S") || matches!(input.target().feature(), Some("dcl" | "b")))
        }
        Unary::Relative => input.is_atom("S") && !span.start.checked_sub(1).is_some_and(is_adverbial),
        Unary::ForwardRaising
        | Unary::BackwardRaising
        | Unary::Existential
        | Unary::Complement
        | Unary::Lexical
        | Unary::ProDrop => false,
    }
}
