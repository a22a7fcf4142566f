//! Agreement of a verb with its subject, and of a determiner with its noun.

use super::clause::{Finding, Sentence};
use super::number::{self, Number};
use super::verb_forms::is_plain;
use crate::analysis::Reason;
use crate::tree::{Upos, Xpos, dependents};
use crate::word_class::{Class, Inflection};

pub fn of_verb(sentence: &Sentence, verb: usize) -> Option<Finding> {
    let word = &sentence.words[verb];
    let is_bare_root =
        word.head.is_none() && word.upos == Upos::Verb && !sentence.has(verb, &["aux", "mark"]);
    if sentence.has_word(verb, &["please"]) {
        return None;
    }
    let is_first = word.relation() == "conj" || sentence.finite_verb(sentence.predicate(verb)) == Some(verb);
    if !(sentence.is_finite(verb) && is_first || is_bare_root) || word.xpos == Xpos::Md {
        return None;
    }
    let subject = subject(sentence, verb)?;
    let (number, form) = (number::of_phrase(sentence, subject)?, sentence.form(verb));
    let agrees = match form.as_str() {
        "am" | "'m" => number == Number::First,
        "are" | "'re" => matches!(number, Number::Second | Number::Plural),
        "was" => matches!(number, Number::First | Number::Singular),
        "were" => matches!(number, Number::Second | Number::Plural) || may_be_subjunctive(sentence, verb),
        "'s" => number == Number::Singular || sentence.words[subject].head.is_some() && subject > verb,
        _ if Inflection::ThirdSingular.is_only(&form) => number == Number::Singular,
        _ if is_plain(sentence, verb) && word.lemma != "be" => {
            number != Number::Singular || is_exempt(sentence, verb)
        }
        _ => true,
    };
    let reason = match number {
        _ if agrees => return None,
        Number::Plural if !matches!(form.as_str(), "am" | "'m") => Reason::SingularSubject,
        Number::Singular if !matches!(form.as_str(), "am" | "'m") => Reason::PluralSubject,
        _ => Reason::Person,
    };
    Finding::new(reason, [verb, subject])
}

/// The word that a verb agrees with, which after *there* is the noun that follows.
fn subject(sentence: &Sentence, verb: usize) -> Option<usize> {
    let (first, predicate) = (*sentence.structure.subjects(verb).first()?, sentence.predicate(verb));
    if sentence.words[first].xpos == Xpos::Ex {
        let noun = sentence.dependent(predicate, &["nsubj"])?;
        return (!sentence.has(noun, &["conj"])).then_some(noun);
    }
    // A relative clause may belong to another noun than it was given, and so agree with that.
    let is_relative =
        sentence.words[predicate].deprel.ends_with("relcl") && sentence.words[first].head != Some(predicate);
    let has_rival = sentence.has(first, &["nmod", "conj", "case", "expl"]);
    (!(is_relative && has_rival)).then_some(first)
}

fn may_be_subjunctive(sentence: &Sentence, verb: usize) -> bool {
    let clause = &sentence.words[sentence.predicate(verb)];
    let is_wished = clause
        .head
        .is_some_and(|head| ["wish", "suppose", "imagine"].contains(&&*sentence.words[head].lemma));
    clause.relation() == "advcl" || is_wished
}

/// *Need* and *dare* may be modals, and a verb of asking takes the subjunctive: *insist that he go*.
fn is_exempt(sentence: &Sentence, verb: usize) -> bool {
    let word = &sentence.words[verb];
    let clause = &sentence.words[sentence.predicate(verb)];
    let is_modal = ["need", "dare"].contains(&word.lemma.as_str()) && word.upos == Upos::Aux;
    is_modal || clause.head.is_some_and(|head| Class::Mandative.has(&sentence.words[head].lemma))
}

pub fn of_determiner(sentence: &Sentence, determiner: usize) -> Option<Finding> {
    let word = &sentence.words[determiner];
    let noun = word
        .head
        .filter(|&noun| determiner < noun && matches!(word.relation(), "det" | "nummod" | "amod"))?;
    let wanted = match sentence.form(determiner).as_str() {
        "a" | "an" | "this" | "that" | "every" | "each" | "another" | "one" => Number::Singular,
        "these" | "those" | "both" | "several" | "many" | "few" | "two" | "three" | "four" | "five" => {
            Number::Plural
        }
        _ => return None,
    };
    // *A few days*, *every two weeks*, *many a day*, *these cat and dog owners*.
    let is_quantity = |other: usize| {
        let form = sentence.form(other);
        let is_counting = ["few", "many", "a", "couple", "dozen", "several"].contains(&form.as_str());
        other != determiner && (is_counting || sentence.words[other].upos == Upos::Num)
    };
    let is_excused = dependents(sentence.words, noun).any(is_quantity)
        || sentence.has(noun, &["conj"])
        || sentence.has(determiner, &["conj", "advmod", "compound", "nmod"])
        || matches!(sentence.words[noun].relation(), "compound" | "amod")
        || ["percent", "kind", "sort", "type", "o'clock", "dozen", "staff"]
            .contains(&sentence.form(noun).as_str());
    if is_excused || number::of_noun(sentence, noun)? == wanted {
        return None;
    }
    Finding::new(
        if wanted == Number::Singular { Reason::SingularNoun } else { Reason::PluralNoun },
        [determiner, noun],
    )
}
