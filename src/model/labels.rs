//! What the network predicts, as strings, with the decoder of each kind.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::language::Language;
use crate::tree::Word;

/// An output with one label for each word. Files know it by its name.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr, VariantArray, Serialize, Deserialize,
)]
#[strum(serialize_all = "lowercase")]
#[serde(into = "&'static str", try_from = "&str")]
pub enum Task {
    Tag,
    Lemma,
    Category,
    Template,
    /// `B` where a bunsetsu begins, else `I`. English has no such labels.
    Bunsetsu,
}

impl Task {
    /// Whether a scorer without this output is of no use.
    fn is_needed(self, language: Language) -> bool {
        match self {
            Self::Tag | Self::Lemma | Self::Category | Self::Template => true,
            Self::Bunsetsu => language == Language::Japanese,
        }
    }
}

/// A task with the labels that a model can give for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WordOutput {
    pub task: Task,
    pub labels: Vec<String>,
}

/// A model's inventory of labels.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Labels {
    /// In the order of their columns in the tag layer.
    pub outputs: Vec<WordOutput>,
    /// UD relations, or the types of bunsetsu arcs.
    pub relations: Vec<String>,
}

impl Labels {
    /// Empty if the model has no such output.
    pub fn of(&self, task: Task) -> &[String] {
        self.outputs.iter().find(|output| output.task == task).map_or(&[], |output| &output.labels)
    }

    /// Each task with its columns of the tag layer.
    pub fn ranges(&self) -> impl Iterator<Item = (Task, Range<usize>)> {
        self.outputs.iter().scan(0, |end, output| {
            let start = *end;
            *end += output.labels.len();
            Some((output.task, start..*end))
        })
    }

    /// A task's columns of the tag layer; none if the model has no such output.
    pub fn range(&self, task: Task) -> Range<usize> {
        self.ranges().find(|(other, _)| *other == task).map_or(0..0, |(_, range)| range)
    }

    /// The number of columns of the tag layer.
    pub fn columns(&self) -> usize {
        self.outputs.iter().map(|output| output.labels.len()).sum()
    }

    /// Whether there are labels for all that an analysis in this language needs.
    pub fn suffice_for(&self, language: Language) -> bool {
        Task::VARIANTS.iter().all(|&task| !(task.is_needed(language) && self.of(task).is_empty()))
    }
}

pub fn decode_tags(label: &str, word: &mut Word) {
    let mut fields = label.split('\t');
    let mut next = || fields.next().unwrap_or_default();
    (word.upos, word.xpos) = (next().into(), next().into());
    (word.conjugation_type, word.conjugation_form) = (next().into(), next().into());
}

/// The lemma, if the edit applies to this form.
pub fn decode_lemma(edit: &str, form: &str) -> Option<String> {
    let (case, endings) = edit.split_once('\t')?;
    let (cut, added) = endings.split_once('\t')?;
    Some(recase(case, form).strip_suffix(cut)?.to_owned() + added).filter(|lemma| !lemma.is_empty())
}

/// A form in the case that a lemma edit names.
pub fn recase(case: &str, form: &str) -> String {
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
