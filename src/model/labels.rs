//! What the network predicts, as strings, with the encoder and decoder of each kind.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::tree::Word;

/// An output with one label for each word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Tag,
    Lemma,
    Category,
    Template,
    /// `B` where a bunsetsu begins, else `I`. English has no such labels.
    Bunsetsu,
}

impl Task {
    pub const ALL: [Self; 5] = [Self::Tag, Self::Lemma, Self::Category, Self::Template, Self::Bunsetsu];
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Labels {
    /// In the order of [`Task::ALL`].
    pub tasks: [Vec<String>; 5],
    /// UD relations, or the types of bunsetsu arcs.
    pub relations: Vec<String>,
}

impl Labels {
    pub fn of(&self, task: Task) -> &[String] {
        &self.tasks[task as usize]
    }

    /// A task's part of the tag layer's outputs.
    pub fn range(&self, task: Task) -> Range<usize> {
        let start = self.tasks[..task as usize].iter().map(Vec::len).sum();
        start..start + self.of(task).len()
    }

    pub fn outputs(&self) -> usize {
        self.tasks.iter().map(Vec::len).sum()
    }
}

/// All of a word's tags as one label, so that they cannot disagree.
#[cfg(feature = "train")]
pub fn encode_tags(word: &Word) -> String {
    [word.upos.as_ref(), word.xpos.as_ref(), &word.conjugation_type, &word.conjugation_form].join("\t")
}

pub fn decode_tags(label: &str, word: &mut Word) {
    let mut fields = label.split('\t');
    let mut next = || fields.next().unwrap_or_default();
    (word.upos, word.xpos) = (next().into(), next().into());
    (word.conjugation_type, word.conjugation_form) = (next().into(), next().into());
}

/// The edit from a form to its lemma: a case, the ending to cut and the ending to add.
#[cfg(feature = "train")]
pub fn encode_lemma(form: &str, lemma: &str) -> String {
    let edit = |case| {
        let form = recase(case, form);
        let shared =
            form.chars().zip(lemma.chars()).take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum();
        format!("{case}\t{}\t{}", &form[shared..], &lemma[shared..])
    };
    let cases = if lemma.chars().any(char::is_uppercase) { &["keep", "title"][..] } else { &["lower"] };
    cases.iter().copied().map(edit).min_by_key(String::len).unwrap_or_default()
}

/// The lemma, if the edit applies to this form.
pub fn decode_lemma(edit: &str, form: &str) -> Option<String> {
    let (case, endings) = edit.split_once('\t')?;
    let (cut, added) = endings.split_once('\t')?;
    Some(recase(case, form).strip_suffix(cut)?.to_owned() + added).filter(|lemma| !lemma.is_empty())
}

fn recase(case: &str, form: &str) -> String {
    match case {
        "lower" => form.to_lowercase(),
        "title" => form
            .chars()
            .take(1)
            .flat_map(char::to_uppercase)
            .chain(form.chars().skip(1).flat_map(char::to_lowercase))
            .collect(),
        _ => form.into(),
    }
}

#[cfg(all(test, feature = "train"))]
mod tests {
    use super::*;

    #[test]
    fn lemma_edits_read_back_and_carry_over() {
        for (form, lemma) in
            [("Cats", "cat"), ("went", "go"), ("PARIS", "Paris"), ("NASA", "NASA"), ("読んだ", "読む")]
        {
            assert_eq!(decode_lemma(&encode_lemma(form, lemma), form).as_deref(), Some(lemma));
        }
        let edit = encode_lemma("flies", "fly");
        assert_eq!(decode_lemma(&edit, "Tries").as_deref(), Some("try"));
        assert_eq!(decode_lemma(&edit, "dogs"), None);
    }
}
