//! Two を in one clause, and しか without a negation.

use crate::analysis::Reason;
use crate::arguments::japanese::Phrase;
use crate::tree::morphemes::Form;

const NEGATIONS: [&str; 7] = ["ない", "無い", "ぬ", "まい", "ん", "ねえ", "ず"];

/// Each reason with its words.
pub fn find(phrases: &[Phrase]) -> Vec<(Reason, Vec<usize>)> {
    let mut findings = Vec::new();
    for (index, phrase) in phrases.iter().enumerate() {
        findings.extend(
            second_object(index, phrases).map(|second| (Reason::DoubleO, vec![phrase.content, second])),
        );
        let shika = phrase.find_particle("しか").filter(|_| !is_negated(phrase, phrases));
        findings.extend(shika.map(|word| (Reason::ShikaWithoutNegation, vec![word])));
    }
    findings
}

/// A comma marks a cluster, and a phrase between them may be a predicate of the first: 東京を中心に.
fn second_object(first: usize, phrases: &[Phrase]) -> Option<usize> {
    let is_object = |phrase: &Phrase| phrase.find_particle("を").is_some();
    let verb = phrases[first]
        .head
        .filter(|&verb| is_object(&phrases[first]) && phrases[verb].predicate().is_some())?;
    let siblings =
        (first..verb).filter(|&other| phrases[other].head == Some(verb)).map(|other| &phrases[other]);
    let mut later = siblings.take_while(|sibling| !sibling.has_comma()).skip(1).peekable();
    later.peek().filter(|next| next.find_particle("に").is_none() || next.is_animate())?;
    later.find(|sibling| is_object(sibling)).map(|second| second.content)
}

/// A negation may come later in the same bunsetsu, on its predicate, or on one that a テ form leads to.
fn is_negated(phrase: &Phrase, phrases: &[Phrase]) -> bool {
    let is_negative = |phrase: &Phrase| NEGATIONS.iter().any(|lemma| phrase.has(lemma));
    let is_open = |phrase: &Phrase| {
        phrase.predicate().is_none()
            || matches!(phrase.form(), Form::Te | Form::Continuative)
            || phrase.is_nominalised()
    };
    let mut above = std::iter::successors(phrase.head, |&head| {
        phrases[head].head.filter(|_| {
            is_open(&phrases[head])
                || phrases[head].head.is_some_and(|noun| phrases[noun].word().form == "こと")
        })
    });
    is_negative(phrase) || phrase.head.is_none() || above.any(|head| is_negative(&phrases[head]))
}
