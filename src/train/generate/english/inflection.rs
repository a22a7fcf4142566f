//! The forms of verbs and nouns: those in the treebank, and the regular ones that follow from them.

use std::collections::BTreeMap;

use crate::tree::Word;

/// The person and number of a subject, as far as verbs tell them apart.
#[derive(Clone, Copy, PartialEq)]
pub enum Agreement {
    First,
    Third,
    Plural,
}

/// How often each form is seen, by lemma and Penn tag.
#[derive(Default)]
pub struct Forms(BTreeMap<(String, String), BTreeMap<String, usize>>);

impl Forms {
    pub fn count(&mut self, word: &Word) {
        let forms = self.0.entry((word.lemma.clone(), word.xpos.clone())).or_default();
        *forms.entry(word.form.to_lowercase()).or_default() += 1;
    }

    pub fn seen(&self, lemma: &str, tag: &str) -> Option<String> {
        let forms = self.0.get(&(lemma.into(), tag.into()))?;
        forms.iter().max_by_key(|(_, count)| **count).map(|(form, _)| form.clone())
    }

    pub fn verb(&self, lemma: &str, tag: &str, agreement: Agreement) -> Option<String> {
        let regular_past = || {
            ["VBD", "VBN"].iter().find_map(|tag| {
                self.seen(lemma, tag).filter(|form| form.ends_with("ed") && form.len() > lemma.len())
            })
        };
        let irregular = match (lemma, tag) {
            ("be", "VBP") if agreement == Agreement::First => "am",
            ("be", "VBP") => "are",
            ("be", "VBZ") => "is",
            ("be", "VBD") if agreement == Agreement::Plural => "were",
            ("be", "VBD") => "was",
            ("be", "VBN") => "been",
            ("be", "VBG") => "being",
            ("have", "VBZ") => "has",
            ("have", "VBD") => "had",
            ("do", "VBD") => "did",
            (_, "VB" | "VBP" | "MD") => lemma,
            (_, "VBZ") => return Some(self.seen(lemma, tag).unwrap_or_else(|| with_s(lemma))),
            (_, "VBG") => return self.seen(lemma, tag),
            _ => return self.seen(lemma, tag).or_else(regular_past),
        };
        Some(irregular.into())
    }
}

fn with_s(lemma: &str) -> String {
    match lemma.strip_suffix('y').filter(|stem| !stem.ends_with(['a', 'e', 'o', 'u'])) {
        Some(stem) => format!("{stem}ies"),
        None if ["s", "x", "z", "ch", "sh", "o"].iter().any(|end| lemma.ends_with(end)) => {
            format!("{lemma}es")
        }
        None => format!("{lemma}s"),
    }
}

pub fn verb_features(tag: &str, is_passive: bool) -> &'static str {
    match tag {
        "VB" => "VerbForm=Inf",
        "VBD" => "Mood=Ind|Tense=Past|VerbForm=Fin",
        "VBG" => "Tense=Pres|VerbForm=Part",
        "VBN" if is_passive => "Tense=Past|VerbForm=Part|Voice=Pass",
        "VBN" => "Tense=Past|VerbForm=Part",
        "MD" => "VerbForm=Fin",
        _ => "Mood=Ind|Tense=Pres|VerbForm=Fin",
    }
}
