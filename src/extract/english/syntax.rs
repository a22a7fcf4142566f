//! What the first two passes found, and the orders that the third gives on that ground.

use super::atoms::np;
use super::displacement::Displaced;
use super::extraction::{self, Gaps};
use super::role::{self, Role};
use super::tree::Tree;
use crate::ccg::Category;
use crate::tree::Xpos;

pub struct Syntax<'a> {
    pub tree: &'a Tree<'a>,
    pub roles: Vec<Role>,
    pub gaps: Gaps,
    pub displaced: Displaced,
}

impl<'a> Syntax<'a> {
    pub fn of(tree: &'a Tree<'a>) -> Self {
        let mut syntax = Self::without_displacement(tree);
        syntax.displaced = Displaced::find(tree, &mut syntax.roles, &mut syntax.gaps);
        syntax
    }

    /// For a tree whose shared, shifted or left-over phrases do not fit the textbook's patterns.
    pub fn without_displacement(tree: &'a Tree<'a>) -> Self {
        let mut roles = role::classify(tree);
        let gaps = extraction::find(tree, &mut roles);
        Self { tree, roles, gaps, displaced: Displaced::none(tree) }
    }
}

/// What a word's whole phrase is to be. Without a category, it is what comes naturally.
pub struct Goal {
    pub word: usize,
    pub category: Option<Category>,
}

impl Goal {
    pub fn new(word: usize, category: Category) -> Self {
        Self { word, category: Some(category) }
    }

    /// A subject or object.
    pub fn noun_phrase(tree: &Tree, word: usize) -> Self {
        Self { word, category: (tree[word].xpos != Xpos::Ex).then(np) }
    }
}
