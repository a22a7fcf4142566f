//! The forms of verbs and nouns: those in the treebank, and those that follow by rule or from a table.

use std::collections::BTreeMap;

use crate::tree::{Word, Xpos};
use crate::word_class::{Class, irregular_verbs};

/// The person and number of a subject, as far as verbs tell them apart.
#[derive(Clone, Copy, PartialEq)]
pub enum Agreement {
    First,
    Third,
    Plural,
}

/// How often each form is seen, by lemma and Penn tag.
#[derive(Default)]
pub struct Forms(BTreeMap<(String, Xpos), BTreeMap<String, usize>>);

impl Forms {
    pub fn count(&mut self, word: &Word) {
        let forms = self.0.entry((word.lemma.clone(), word.xpos.clone())).or_default();
        *forms.entry(word.form.to_lowercase()).or_default() += 1;
    }

    pub fn seen(&self, lemma: &str, tag: &Xpos) -> Option<String> {
        let forms = self.0.get(&(lemma.into(), tag.clone()))?;
        forms.iter().max_by_key(|(_, count)| **count).map(|(form, _)| form.clone())
    }

    pub fn plural(&self, lemma: &str) -> Option<String> {
        let is_regular = Class::Thing.has(lemma) || Class::Person.has(lemma);
        self.seen(lemma, &Xpos::Nns).or_else(|| is_regular.then(|| with_s(lemma)))
    }

    pub fn verb(&self, lemma: &str, tag: &Xpos, agreement: Agreement) -> Option<String> {
        let regular_past = || {
            [Xpos::Vbd, Xpos::Vbn].iter().find_map(|tag| {
                self.seen(lemma, tag).filter(|form| form.ends_with("ed") && form.len() > lemma.len())
            })
        };
        let irregular = match (lemma, tag) {
            ("be", Xpos::Vbp) if agreement == Agreement::First => "am",
            ("be", Xpos::Vbp) => "are",
            ("be", Xpos::Vbz) => "is",
            ("be", Xpos::Vbd) if agreement == Agreement::Plural => "were",
            ("be", Xpos::Vbd) => "was",
            ("be", Xpos::Vbn) => "been",
            ("be", Xpos::Vbg) => "being",
            ("have", Xpos::Vbz) => "has",
            (_, Xpos::Vb | Xpos::Vbp | Xpos::Md) => lemma,
            (_, Xpos::Vbz) => return Some(self.seen(lemma, tag).unwrap_or_else(|| with_s(lemma))),
            (_, Xpos::Vbg) => return self.seen(lemma, tag).or_else(|| with_ing(lemma)),
            _ => {
                let past = irregular_past(lemma, tag).map(String::from).or_else(|| self.seen(lemma, tag));
                return past.or_else(regular_past).or_else(|| with_ed(lemma));
            }
        };
        Some(irregular.into())
    }
}

fn irregular_past(lemma: &str, tag: &Xpos) -> Option<&'static str> {
    let verb = irregular_verbs().find(|verb| verb.plain == lemma)?;
    Some(if *tag == Xpos::Vbd { verb.past } else { verb.participle })
}

/// None where spelling cannot tell, or the verb may be an irregular one with a prefix.
fn with_ed(lemma: &str) -> Option<String> {
    match lemma.as_bytes() {
        _ if irregular_verbs().any(|verb| verb.plain.len() > 3 && lemma.ends_with(verb.plain)) => None,
        [.., b'e'] => Some(format!("{lemma}d")),
        [.., before, b'y'] if !is_vowel(before) => Some(format!("{}ied", &lemma[..lemma.len() - 1])),
        _ => Some(doubled(lemma)? + "ed"),
    }
}

fn with_ing(lemma: &str) -> Option<String> {
    match lemma.as_bytes() {
        [.., before, b'e'] if !is_vowel(before) => Some(format!("{}ing", &lemma[..lemma.len() - 1])),
        [.., b'e'] => None,
        _ => Some(doubled(lemma)? + "ing"),
    }
}

/// The stem before an ending. In a longer word, whether the last consonant doubles depends on the stress.
fn doubled(lemma: &str) -> Option<String> {
    match lemma.as_bytes() {
        [start @ .., before, vowel, last] if !is_vowel(before) && is_vowel(vowel) && !is_vowel(last) => {
            if b"wxy".contains(last) || lemma.ends_with("en") || lemma.ends_with("er") && *before != b'f' {
                Some(lemma.into())
            } else {
                (!start.iter().any(is_vowel)).then(|| format!("{lemma}{}", char::from(*last)))
            }
        }
        _ => Some(lemma.into()),
    }
}

fn is_vowel(letter: &u8) -> bool {
    b"aeiou".contains(letter)
}

pub fn with_s(lemma: &str) -> String {
    match lemma.strip_suffix('y').filter(|stem| !stem.ends_with(['a', 'e', 'o', 'u'])) {
        Some(stem) => format!("{stem}ies"),
        None if ["s", "x", "z", "ch", "sh", "o"].iter().any(|end| lemma.ends_with(end)) => {
            format!("{lemma}es")
        }
        None => format!("{lemma}s"),
    }
}

pub fn verb_features(tag: &Xpos, is_passive: bool) -> &'static str {
    match tag {
        Xpos::Vb => "VerbForm=Inf",
        Xpos::Vbd => "Mood=Ind|Tense=Past|VerbForm=Fin",
        Xpos::Vbg => "Tense=Pres|VerbForm=Part",
        Xpos::Vbn if is_passive => "Tense=Past|VerbForm=Part|Voice=Pass",
        Xpos::Vbn => "Tense=Past|VerbForm=Part",
        Xpos::Md => "VerbForm=Fin",
        _ => "Mood=Ind|Tense=Pres|VerbForm=Fin",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_past_that_the_treebank_lacks_is_made_where_it_is_sure() {
        let past = |lemma| Forms::default().verb(lemma, &Xpos::Vbd, Agreement::Third).unwrap_or_default();
        let lemmas = ["sting", "bake", "hurry", "bark", "stay", "stop", "outrun"];
        assert_eq!(lemmas.map(past), ["stung", "baked", "hurried", "barked", "stayed", "stopped", ""]);
    }
}
