//! Training sentences as the teacher reads them: a line of JSON each.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Serialize;
use strum::VariantArray;

use super::example::Example;
use super::recipe::Recipe;
use super::target::Target;
use crate::corpus::file::FileError;
use crate::corpus::pmb;
use crate::model::labels::Task;
use crate::tree::Sentence;

#[derive(Serialize)]
pub struct Row {
    source: &'static str,
    text: String,
    /// As typed.
    forms: Vec<String>,
    /// By task, one for each word.
    labels: BTreeMap<&'static str, Vec<Option<String>>>,
    /// The words of each node of the tree, from the first to one past the last. Empty without a tree.
    units: Vec<(usize, usize)>,
    /// The root heads itself.
    heads: Vec<usize>,
    relations: Vec<String>,
}

/// One split of a recipe's corpora, and so many sentences generated from its trees.
pub fn rows(recipe: &Recipe, data: &Path, split: &str, generated: usize) -> Result<Vec<Row>, FileError> {
    let (mut rows, mut trees) = (Vec::new(), Vec::new());
    for &name in &recipe.treebanks {
        for mut tree in recipe.treebank(data, name, split)? {
            tree.make_projective();
            rows.push(Row::of_tree(recipe, name, &tree));
            trees.push(tree);
        }
    }
    for sentence in recipe.pmb(data, split)? {
        let words = pmb::for_training(&sentence);
        let forms = words.iter().map(|(form, _)| form.clone()).collect();
        rows.push(Row::new("pmb", sentence.text, forms, &Example::from_categories(&words)));
    }
    // Not the scorer's seed, so that the two do not learn the same sentences.
    let sentences = recipe.generate(&trees, generated, u64::MAX);
    rows.extend(sentences.iter().map(|tree| Row::of_tree(recipe, "generated", tree)));
    rows.retain(|row| !row.forms.is_empty());
    Ok(rows)
}

impl Row {
    fn of_tree(recipe: &Recipe, source: &'static str, tree: &Sentence) -> Self {
        let forms = tree.words.iter().map(|word| word.form.clone()).collect();
        let row = Self::new(source, tree.text.clone(), forms, &Example::from_tree(recipe.language, tree));
        let units = if tree.bunsetsu.is_empty() {
            (0..tree.words.len()).map(|word| (word, word + 1)).collect()
        } else {
            tree.bunsetsu.iter().map(|bunsetsu| (bunsetsu.start, bunsetsu.end)).collect()
        };
        Self { units, ..row }
    }

    fn new(source: &'static str, text: String, forms: Vec<String>, example: &Example) -> Self {
        let label = |target: Option<&Target<String>>| target?.likeliest().cloned();
        let column = |&task: &Task| {
            (task.into(), example.words.iter().map(|word| label(word.targets.get(task))).collect())
        };
        Self {
            source,
            text,
            forms,
            labels: Task::VARIANTS.iter().map(column).collect(),
            units: Vec::new(),
            heads: example.tree.iter().filter_map(|arc| arc.head.likeliest().copied()).collect(),
            relations: example.tree.iter().filter_map(|arc| label(arc.relation.as_ref())).collect(),
        }
    }
}
