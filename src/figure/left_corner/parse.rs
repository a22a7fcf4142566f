//! A left-corner parse of an analysis, ready to be drawn at any step.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::analysis::Analysis;
use crate::ccg::Category;
use crate::language::Language;
use crate::left_corner::{self, Action, Binary, Step, Units};
use crate::tree::Upos;

/// The tree that is parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measured {
    Dependencies,
    Derivation,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parse {
    pub(super) lang: Language,
    /// Without punctuation: words, morphemes or bunsetsu.
    pub(super) words: Vec<String>,
    pub(super) tree: Tree,
    pub(super) binary: Binary,
    pub(super) steps: Vec<Step>,
    /// The tokens of each of `words`.
    spans: Vec<Range<usize>>,
    /// Those of `words` that are unlike their counterparts in another sentence.
    pub(super) differing: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Tree {
    Dependencies {
        heads: Vec<Option<usize>>,
        of_bunsetsu: bool,
    },
    /// The category of each node of the binary tree.
    Derivation(Vec<Category>),
}

impl Parse {
    /// An imported tree has no derivation, and its dependencies are parsed whatever is asked.
    pub fn new(analysis: &Analysis, measured: Measured) -> Self {
        let sentence = analysis.sentence();
        let is_derivation = measured == Measured::Derivation && !analysis.derivations.is_empty();
        let units = if is_derivation { Units::without_punctuation(&sentence) } else { Units::of(&sentence) };
        let (tree, binary, steps) = if is_derivation {
            let (binary, categories) = binarise(analysis, &units);
            let steps = binary.steps();
            (Tree::Derivation(categories), binary, steps)
        } else {
            let (binary, steps) = (Binary::of_dependencies(&units.heads), left_corner::steps(&units.heads));
            (
                Tree::Dependencies { heads: units.heads, of_bunsetsu: !analysis.bunsetsu.is_empty() },
                binary,
                steps,
            )
        };
        let text = |span: Range<usize>| {
            let tokens = &analysis.tokens[span];
            let end = tokens
                .iter()
                .rposition(|token| token.upos() != Upos::Punct)
                .map_or(tokens.len(), |last| last + 1);
            // A closing bracket stays with its opening one.
            let is_pause = |index: usize| index >= end && "、。，．,.".contains(&tokens[index].form);
            (0..tokens.len())
                .filter(|&index| !is_pause(index))
                .map(|index| tokens[index].form.as_str())
                .collect()
        };
        let words = units.spans.iter().cloned().map(text).collect();
        Self { lang: analysis.lang, words, tree, binary, steps, spans: units.spans, differing: Vec::new() }
    }

    /// With a line under the words that hold these tokens.
    pub fn marking(self, tokens: &BTreeSet<usize>) -> Self {
        let is_marked = |&word: &usize| tokens.range(self.spans[word].clone()).next().is_some();
        Self { differing: (0..self.spans.len()).filter(is_marked).collect(), ..self }
    }

    pub fn step(&self, step: usize) -> &Step {
        &self.steps[step]
    }

    pub fn form(&self, word: usize) -> &str {
        &self.words[word]
    }

    /// None for a sentence of punctuation only.
    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    pub fn depth(&self, free: usize) -> usize {
        self.binary.depths(free).into_iter().max().unwrap_or(1)
    }

    /// The words read by a step, and those of them whose reduce step is done or not needed.
    pub(super) fn progress(&self, step: usize) -> (usize, usize) {
        let read = self.steps[step].stack.last().map_or(0, |top| top.words.end);
        let reduces = |next: &Step| !matches!(next.action, Action::Shift | Action::Insert);
        (read, read - usize::from(self.steps.get(step + 1).is_some_and(reduces)))
    }

    pub(super) fn phrase(&self, words: Range<usize>) -> String {
        self.words[words].join(if self.lang == Language::English { " " } else { "" })
    }
}

/// A unary step, or one that only takes in punctuation, makes no node: the category above it stands.
fn binarise(analysis: &Analysis, units: &Units) -> (Binary, Vec<Category>) {
    let unit = |token| units.spans.partition_point(|span| span.start < token);
    let (mut binary, mut categories) = (Binary::default(), Vec::new());
    let mut pending: Vec<_> = analysis.derivations.iter().rev().map(|tree| (tree, None, 0..0)).collect();
    while let Some((node, mut parent, above)) = pending.pop() {
        let words = unit(node.span().start)..unit(node.span().end);
        if !words.is_empty() && words != above {
            parent = Some(binary.push(words.clone(), parent));
            categories.push(node.category().clone());
        }
        pending.extend(node.children().iter().rev().map(|child| (child, parent, words.clone())));
    }
    (binary, categories)
}
