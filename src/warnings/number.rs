//! The person and number of a noun phrase, where they are beyond doubt.

use super::clause::Sentence;
use crate::tree::{Upos, Xpos, dependents};
use crate::word_class::Class;

#[derive(Clone, Copy, PartialEq)]
pub enum Number {
    /// *I*.
    First,
    /// *You*.
    Second,
    Singular,
    Plural,
}

/// That of a whole subject.
pub fn of_phrase(sentence: &Sentence, head: usize) -> Option<Number> {
    let word = &sentence.words[head];
    if let Some(last) = dependents(sentence.words, head).rfind(|&word| sentence.words[word].deprel == "conj")
    {
        // *Bread and butter* may be one thing, and *every man and woman* is singular.
        let is_countable = |noun: usize| match sentence.words[noun].upos {
            Upos::Pron | Upos::Propn => true,
            _ => sentence.has_word(noun, &["the", "a"]) || of_noun(sentence, noun) == Some(Number::Plural),
        };
        let is_plural = sentence.has_word(last, &["and"]) && is_countable(head) && is_countable(last);
        return is_plural.then_some(Number::Plural);
    }
    let is_amount = sentence.has(head, &["nummod"]) && Class::Adverbial.has(&word.lemma);
    match word.upos {
        _ if word.relation() == "csubj" || word.upos == Upos::Verb => Some(Number::Singular),
        Upos::Pron | Upos::Det => of_pronoun(&sentence.form(head)).filter(|_| !word.xpos.is_wh()),
        Upos::Propn => {
            let last = dependents(sentence.words, head).rfind(|&word| sentence.words[word].deprel == "flat");
            let is_singular =
                Class::Name.has(&word.lemma) || !sentence.form(last.unwrap_or(head)).ends_with('s');
            (word.xpos == Xpos::Nnp && is_singular && !sentence.has(head, &["det"]))
                .then_some(Number::Singular)
        }
        _ if is_amount => None,
        _ if Class::Collective.has(&word.lemma) && word.xpos != Xpos::Nns => {
            sentence.has_word(head, &["this", "that", "every", "each"]).then_some(Number::Singular)
        }
        _ => of_noun(sentence, head),
    }
}

fn of_pronoun(form: &str) -> Option<Number> {
    let is_indefinite = ["one", "body", "thing"].iter().any(|end| form.ends_with(end)) && form != "none";
    match form {
        "i" => Some(Number::First),
        "you" => Some(Number::Second),
        "we" | "they" | "these" | "those" | "both" => Some(Number::Plural),
        "he" | "she" | "it" | "this" | "that" | "each" => Some(Number::Singular),
        _ => is_indefinite.then_some(Number::Singular),
    }
}

/// Spelling has the last word, as the tagger bends a noun's number towards its verb's.
pub fn of_noun(sentence: &Sentence, noun: usize) -> Option<Number> {
    let (word, form) = (&sentence.words[noun], sentence.form(noun));
    let is_listed =
        |lemma: &str| [Class::Thing, Class::Person, Class::Mass].iter().any(|class| class.has(lemma));
    let is_men = form.ends_with("men")
        && !["omen", "specimen", "abdomen", "regimen", "semen"].contains(&form.as_str());
    if word.upos != Upos::Noun || Class::Invariant.has(&form) || !form.chars().all(char::is_alphabetic) {
        None
    } else if is_men || Class::IrregularPlural.has(&form) {
        Some(Number::Plural)
    } else if !form.ends_with('s') {
        (word.xpos == Xpos::Nn || is_listed(&form)).then_some(Number::Singular)
    } else if ["ss", "us", "is"].iter().any(|end| form.ends_with(end)) || form == "news" {
        (word.xpos == Xpos::Nn).then_some(Number::Singular)
    } else {
        let is_inflected = word.xpos == Xpos::Nns && !word.lemma.eq_ignore_ascii_case(&form);
        (is_inflected || is_listed(&form[..form.len() - 1])).then_some(Number::Plural)
    }
}
