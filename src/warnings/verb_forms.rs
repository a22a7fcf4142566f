//! The form of the verb after an auxiliary or *to*.

use super::clause::{Finding, Sentence};
use crate::analysis::Reason;
use crate::tree::{Upos, Xpos, dependents};
use crate::word_class::{Class, Inflection};

pub fn after_auxiliary(sentence: &Sentence, auxiliary: usize) -> Option<Finding> {
    let is_link = |word: usize| {
        let word = &sentence.words[word];
        matches!(word.relation(), "aux" | "cop") || word.relation() == "mark" && word.xpos == Xpos::To
    };
    let word = &sentence.words[auxiliary];
    let head =
        word.head.filter(|&head| auxiliary < head && is_link(auxiliary) && word.relation() != "cop")?;
    let verb =
        dependents(sentence.words, head).find(|&next| next > auxiliary && is_link(next)).unwrap_or(head);
    let form = sentence.form(verb);
    if !sentence.words[verb].upos.is_verbal() || !form.chars().all(char::is_alphabetic) {
        return None;
    }
    // An unknown spelling may be an irregular participle.
    let is_unknown = Inflection::Plain.is_only(&form) && !is_plain(sentence, verb);
    let is_participle = Inflection::PastParticiple.is(&form) || is_unknown;
    let (reason, fits) = match word.lemma.as_str() {
        _ if sentence.form(auxiliary).starts_with('\'') => return None,
        // *What she did was leave*.
        "be" if sentence.dependent(head, &["nsubj"]).is_some_and(|subject| {
            sentence.has(subject, &["acl"]) && sentence.words[subject].upos != Upos::Noun
        }) =>
        {
            return None;
        }
        "have" => (Reason::PastParticiple, is_participle),
        "be" | "get" => (Reason::Participle, is_participle || Inflection::Gerund.is(&form)),
        _ => (Reason::BareVerb, Inflection::Plain.is(&form) && sentence.words[verb].xpos != Xpos::Md),
    };
    // In *used to sleeping*, *to* is a preposition.
    let is_preposition =
        word.upos == Upos::Part && Inflection::Gerund.is(&form) && sentence.words[head].deprel != "xcomp";
    Finding::new(reason, [auxiliary, verb]).filter(|_| !fits && !is_preposition)
}

/// Whether a verb is surely in its plain form, and no past that is spelt alike or unknown.
pub fn is_plain(sentence: &Sentence, verb: usize) -> bool {
    let form = sentence.form(verb);
    let is_listed = Class::is_known_verb(&form);
    let is_tagged = matches!(sentence.words[verb].xpos, Xpos::Vb | Xpos::Vbp);
    let is_present = Inflection::Plain.is(&form)
        && !Inflection::Past.is(&form)
        && !Inflection::PastParticiple.is_only(&form);
    is_present && (is_listed || is_tagged) && form.chars().all(char::is_alphabetic)
}
