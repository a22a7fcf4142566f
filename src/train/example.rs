//! Training sentences, with their labels as strings.

use super::labels::{encode_lemma, encode_tags};
use super::target::{Attachment, Target, WordTargets};
use crate::ccg::Category;
use crate::extract;
use crate::language::Language;
use crate::model::labels::{Task, decode_lemma};
use crate::supertag;
use crate::text;
use crate::tree::{Sentence, Unit, Word};

/// A sentence with the targets that its source gives.
pub struct Example {
    pub words: Vec<ExampleWord>,
    /// Empty if the source has no tree.
    pub tree: Vec<Attachment<String>>,
}

pub struct ExampleWord {
    /// Normalised.
    pub form: String,
    pub targets: WordTargets<String>,
}

impl Example {
    /// From a projective tree. One that the grammar cannot convert still teaches tags and arcs.
    pub fn from_tree(language: Language, sentence: &Sentence) -> Self {
        let mut words: Vec<_> = sentence.words.iter().map(ExampleWord::tagged).collect();
        if let Ok(derivation) = extract::convert(language, sentence) {
            let templates = supertag::extract(language, sentence, &derivation);
            for ((word, category), template) in derivation.leaves().zip(templates) {
                words[word].label(Task::Category, category.to_string());
                words[word].label(Task::Template, template);
            }
        }
        for bunsetsu in &sentence.bunsetsu {
            for (place, word) in words[bunsetsu.start..bunsetsu.end].iter_mut().enumerate() {
                word.label(Task::Bunsetsu, if place == 0 { "B" } else { "I" }.into());
            }
        }
        Self { words, tree: attachments(sentence) }
    }

    /// The same analysis of words spelt another way. A lemma edit stays if it still applies.
    pub fn respelt(mut self, forms: &[String]) -> Self {
        for (word, form) in self.words.iter_mut().zip(forms) {
            word.form = text::normalize(form);
            word.targets = word.targets.filter_map(|task, label| {
                (task != Task::Lemma || decode_lemma(label, &word.form).is_some()).then(|| label.clone())
            });
        }
        self
    }

    /// From words that have categories alone.
    pub fn from_categories(words: &[(String, Option<Category>)]) -> Self {
        let word = |(form, category): &(String, Option<Category>)| {
            let mut word = ExampleWord::new(form);
            if let Some(category) = category {
                word.label(Task::Category, category.to_string());
            }
            word
        };
        Self { words: words.iter().map(word).collect(), tree: Vec::new() }
    }
}

impl ExampleWord {
    /// A word with no targets yet.
    pub fn new(form: &str) -> Self {
        Self { form: text::normalize(form), targets: WordTargets::default() }
    }

    /// With the targets that the word's own columns give.
    fn tagged(word: &Word) -> Self {
        let mut tagged = Self::new(&word.form);
        tagged.label(Task::Tag, encode_tags(word));
        if word.lemma != "_" {
            tagged.label(Task::Lemma, encode_lemma(&tagged.form, &text::normalize(&word.lemma)));
        }
        tagged
    }

    fn label(&mut self, task: Task, label: String) {
        self.targets.set(task, Target::Label(label));
    }
}

/// The arcs between bunsetsu, or between words where there are none.
fn attachments(sentence: &Sentence) -> Vec<Attachment<String>> {
    let mut tree = Vec::new();
    let mut attach = |unit, head: Option<usize>, relation| {
        let head = Target::Label(head.unwrap_or(tree.len()));
        tree.push(Attachment { unit, head, relation: Some(Target::Label(relation)) });
    };
    for bunsetsu in &sentence.bunsetsu {
        attach(Unit::bunsetsu(bunsetsu, &sentence.words), bunsetsu.head, bunsetsu.kind.letter().into());
    }
    if sentence.bunsetsu.is_empty() {
        for (index, word) in sentence.words.iter().enumerate() {
            attach(Unit::word(index), word.head, word.deprel.clone());
        }
    }
    tree
}
