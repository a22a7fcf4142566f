//! A left-corner parse of an analysis, ready to be drawn at any step.

use std::collections::BTreeSet;
use std::ops::Range;

use super::constituents;
use crate::analysis::Analysis;
use crate::ccg::Category;
use crate::figure::{Label, Phrases, Role, category_label};
use crate::language::Language;
use crate::left_corner::{self, Action, Binary, Step, Units};
use crate::tree::Upos;

/// The tree that is parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measured {
    Dependencies,
    Derivation,
    /// The tree of S, NP and VP.
    Phrases,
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
    /// The label of each, and each word's depth in centre-embedded clauses.
    Phrases {
        labels: Vec<String>,
        nesting: Vec<usize>,
    },
}

impl Tree {
    /// What stands at a node of a tree of constituents.
    pub fn label(&self, node: usize) -> Label {
        match self {
            Self::Dependencies { .. } => Label::new(Role::Category, ""),
            Self::Derivation(categories) => category_label(&categories[node]),
            Self::Phrases { labels, .. } => Label::new(Role::Category, &labels[node]),
        }
    }
}

impl Parse {
    /// An imported tree has no derivation, and its dependencies are parsed whatever is asked.
    pub fn new(analysis: &Analysis, measured: Measured) -> Self {
        let sentence = analysis.sentence();
        let measured = if analysis.derivations.is_empty() { Measured::Dependencies } else { measured };
        let units = match measured {
            Measured::Dependencies => Units::of(&sentence),
            Measured::Derivation | Measured::Phrases => Units::without_punctuation(&sentence),
        };
        let (tree, binary) = match measured {
            Measured::Dependencies => (
                Tree::Dependencies { heads: units.heads.clone(), of_bunsetsu: !analysis.bunsetsu.is_empty() },
                Binary::of_dependencies(&units.heads),
            ),
            Measured::Derivation => {
                let (binary, categories) = constituents::of_derivation(analysis, &units);
                (Tree::Derivation(categories), binary)
            }
            Measured::Phrases => {
                let phrases = Phrases::new(analysis);
                let (binary, labels) = constituents::of_phrases(&phrases, &units);
                (Tree::Phrases { labels, nesting: constituents::nesting(&phrases, &units) }, binary)
            }
        };
        let steps = match &tree {
            Tree::Dependencies { heads, .. } => left_corner::steps(heads),
            _ => binary.steps(),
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

    /// The most clauses that lie each in the middle of the last. Only a tree of phrases has clauses.
    pub fn nesting(&self) -> Option<usize> {
        let Tree::Phrases { nesting, .. } = &self.tree else { return None };
        nesting.iter().copied().max()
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
