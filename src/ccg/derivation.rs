//! Derivation trees.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Binary, Category, Kind, Rule, Unary};

/// A CCG derivation, or a part of one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Derivation {
    /// A word.
    Leaf {
        /// The word's index in the sentence, from 0.
        token: usize,
        /// Its lexical category.
        category: Category,
    },
    /// A step.
    Node {
        /// The result.
        category: Category,
        /// The rule applied.
        rule: Rule,
        /// One or two parts, left to right.
        children: Vec<Derivation>,
    },
}

/// The last step of a derivation, with as many parts as its rule takes.
pub enum Top<'a> {
    Word,
    Unary(Unary, &'a Derivation),
    Binary(Binary, &'a Derivation, &'a Derivation),
    /// The rule is not the parser's, or does not fit the number of parts, as may be in a derivation from outside.
    Malformed,
}

impl Derivation {
    /// The category at the top.
    pub fn category(&self) -> &Category {
        match self {
            Self::Leaf { category, .. } | Self::Node { category, .. } => category,
        }
    }

    /// The parts that the top step joins; none for a word.
    pub fn children(&self) -> &[Self] {
        match self {
            Self::Leaf { .. } => &[],
            Self::Node { children, .. } => children,
        }
    }

    /// The indices of the words covered.
    pub fn span(&self) -> Range<usize> {
        self.edge(<[Self]>::first).unwrap_or(0)
            ..self.edge(<[Self]>::last).map_or(0, |last| last.saturating_add(1))
    }

    fn edge(&self, pick: fn(&[Self]) -> Option<&Self>) -> Option<usize> {
        match self {
            Self::Leaf { token, .. } => Some(*token),
            Self::Node { children, .. } => pick(children)?.edge(pick),
        }
    }

    pub(crate) fn top(&self) -> Top<'_> {
        match self {
            Self::Leaf { .. } => Top::Word,
            Self::Node { rule, children, .. } => match (rule.kind(), &children[..]) {
                (Kind::Unary(rule), [only]) => Top::Unary(rule, only),
                (Kind::Binary(rule), [left, right]) => Top::Binary(rule, left, right),
                (Kind::Unary(_) | Kind::Binary(_) | Kind::Bank(_) | Kind::ForwardSubstitution, _) => {
                    Top::Malformed
                }
            },
        }
    }

    /// Every subtree, parents first and then left to right.
    pub(crate) fn nodes(&self) -> impl Iterator<Item = &Self> {
        let mut stack = vec![self];
        std::iter::from_fn(move || {
            let node = stack.pop()?;
            stack.extend(node.children().iter().rev());
            Some(node)
        })
    }

    /// Each word's index and category, left to right.
    pub(crate) fn leaves(&self) -> impl Iterator<Item = (usize, &Category)> {
        self.nodes().filter_map(|node| match node {
            Self::Leaf { token, category } => Some((*token, category)),
            Self::Node { .. } => None,
        })
    }
}
