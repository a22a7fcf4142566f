//! Arguments against people's labels: English ones that are far from their predicates, and all Japanese ones.

use std::collections::BTreeSet;

use super::alignment::{align, token_spans, word_spans};
use super::figures::Figures;
use crate::analysis::{Analysis, Role};
use crate::tree::morphemes::{self, Class, Voice};
use crate::tree::{Sentence, Upos, Word, dependents};

pub fn score(gold: &Sentence, analysis: &Analysis, figures: &mut Figures) {
    let aligned = align(&word_spans(gold), &token_spans(analysis));
    if !gold.bunsetsu.is_empty() {
        return score_cases(gold, analysis, &aligned, figures);
    }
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

/// A case of one bunsetsu that another fills.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Link {
    predicate: usize,
    role: Role,
    filler: usize,
}

/// The corpora label a passive or a causative with its surface cases, so only active predicates are compared.
fn score_cases(gold: &Sentence, analysis: &Analysis, aligned: &[Option<usize>], figures: &mut Figures) {
    let bunsetsu_of =
        |word: usize| gold.bunsetsu.iter().position(|bunsetsu| bunsetsu.morphemes().contains(&word));
    let is_compared = |link: &Link| {
        let words = &gold.words[gold.bunsetsu[link.predicate].morphemes()];
        let is_predicate = morphemes::classes(words).into_iter().any(Class::inflects);
        is_predicate && link.predicate != link.filler && words.iter().all(|word| Voice::of(word).is_none())
    };
    let labelled = gold.case_links.iter().filter_map(|link| {
        let role = match link.case.as_str() {
            "ガ" => Role::Ga,
            "ヲ" => Role::O,
            "ニ" => Role::Ni,
            _ => return None,
        };
        Some(Link {
            predicate: bunsetsu_of(link.predicate.start)?,
            role,
            filler: bunsetsu_of(link.argument.as_ref()?.start)?,
        })
    });
    let labelled: BTreeSet<_> = labelled.filter(is_compared).collect();
    // A morpheme that was cut wrongly counts as part of the bunsetsu of the last one that was not.
    let place = |token: usize| {
        bunsetsu_of(aligned.iter().rposition(|found| found.is_some_and(|found| found <= token)).unwrap_or(0))
    };
    let mut found = BTreeSet::new();
    for (index, token) in analysis.tokens.iter().enumerate() {
        for argument in
            token.arguments.iter().filter(|argument| matches!(argument.role, Role::Ga | Role::O | Role::Ni))
        {
            let link = place(index).zip(place(argument.token)).map(|(predicate, filler)| Link {
                predicate,
                role: argument.role,
                filler,
            });
            found.extend(link.filter(is_compared));
        }
    }
    found.iter().for_each(|link| figures.count("precision of arguments", labelled.contains(link)));
    labelled.iter().for_each(|link| figures.count("recall of arguments", found.contains(link)));
}
