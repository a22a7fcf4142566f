//! Subjects that no category hands on: those of predicate nouns, and of clauses that modify a verb.

use super::flow::{Index, Passage};
use super::walk::Walk;
use crate::tree::{Upos, dependents};
use crate::word_class::Class;

/// The index of each word's subject, if it has one.
pub fn find(walk: &mut Walk) -> Vec<Option<Index>> {
    let own = |word: usize| walk.entries[word].subject().map(|subject| subject.slot.index);
    let mut subjects: Vec<_> = (0..walk.words.len()).map(own).collect();
    for word in 0..subjects.len() {
        if subjects[word].is_none() {
            subjects[word] = of_predicate_noun(walk, word, &subjects);
        }
    }
    for word in 0..subjects.len() {
        if let Some(subject) = subjects[word].filter(|&subject| walk.flow.fillers(subject).is_empty())
            && let Some(controller) = controller(walk, word, &subjects)
        {
            walk.flow.feed(controller, subject, Passage::Control);
        }
    }
    subjects
}

fn of_predicate_noun(walk: &mut Walk, noun: usize, subjects: &[Option<Index>]) -> Option<Index> {
    let words = walk.words;
    if let Some(copula) = dependents(words, noun).find(|&word| words[word].deprel == "cop") {
        return subjects[copula];
    }
    let head = words[noun].head?;
    match words[noun].relation() {
        "conj" if walk.entries[head].subject().is_none() && !words[noun].upos.is_verbal() => subjects[head],
        "xcomp" => {
            let is_other = |index: &Index| walk.flow.fillers(*index).iter().all(|filler| filler.word != noun);
            let object = walk.entries[head].objects().map(|object| object.slot.index).find(is_other);
            let (controller, subject) = (object.or(subjects[head])?, walk.flow.index());
            walk.flow.feed(controller, subject, Passage::Control);
            Some(subject)
        }
        _ => None,
    }
}

/// Whose deed an adverbial clause without a subject tells of.
fn controller(walk: &Walk, clause: usize, subjects: &[Option<Index>]) -> Option<Index> {
    let words = walk.words;
    let first = if words[clause].deprel == "conj" { words[clause].head? } else { clause };
    let head = words[first].head.filter(|_| words[first].deprel == "advcl")?;
    let is_gap = |index| walk.flow.fillers(index).iter().any(|filler| filler.passage == Passage::Antecedent);
    let lacks_object = walk.entries[clause].complements().any(|valent| is_gap(valent.slot.index));
    // Nobody is said to lift what is too heavy to lift.
    if words[head].upos == Upos::Adj && (lacks_object || Class::Tough.has(&words[head].lemma)) {
        return None;
    }
    let entry = &walk.entries[head];
    let fills = |index| walk.flow.fillers(index).iter().any(|filler| filler.word == first);
    let is_selected = entry.complements().any(|valent| fills(valent.slot.index));
    // *Accused her of lying*.
    let object = entry.objects().next().filter(|_| is_selected);
    object.map(|object| object.slot.index).or(subjects[head])
}
