//! Arguments that are far from their predicates, against the treebanks' enhanced dependencies.

use super::alignment::{align, token_spans, word_spans};
use super::figures::Figures;
use crate::analysis::{Analysis, Role};
use crate::tree::{Sentence, Upos, Word, dependents};

pub fn score(gold: &Sentence, analysis: &Analysis, figures: &mut Figures) {
    let aligned = align(&word_spans(gold), &token_spans(analysis));
    for (index, word) in gold.words.iter().enumerate() {
        for (head, relation) in &word.enhanced {
            let Some(head) = head.filter(|&head| gold.words[head].upos == Upos::Verb) else { continue };
            let roles: &[Role] = match relation.as_str() {
                "nsubj" | "nsubj:xsubj" => &[Role::Subject],
                "obj" | "iobj" | "nsubj:pass" => &[Role::Object, Role::IndirectObject],
                _ => continue,
            };
            let Some(measure) = kind(&gold.words, index, head, relation) else { continue };
            let is_found = aligned[head].zip(aligned[index]).is_some_and(|(head, token)| {
                analysis.tokens[head]
                    .arguments
                    .iter()
                    .any(|argument| argument.token == token && roles.contains(&argument.role))
            });
            figures.count(measure, is_found);
        }
    }
}

/// The measure that an enhanced arc counts towards; none for a word in its usual place.
fn kind(words: &[Word], argument: usize, verb: usize, relation: &str) -> Option<&'static str> {
    let is_object = matches!(relation, "obj" | "iobj");
    let in_relative = |clause: usize| {
        words[clause].deprel.ends_with(":relcl") && crate::tree::dominates(words, clause, verb)
    };
    match words[argument].head == Some(verb) {
        true => (is_object && argument < verb).then_some("fronted objects found"),
        false if !dependents(words, argument).any(in_relative) => Some("shared arguments found"),
        false if is_object => Some("objects of relatives found"),
        false => Some("subjects of relatives found"),
    }
}
