//! What the first two passes found, and the orders that the third gives on that ground.

use super::atoms::np;
use super::extraction::{self, Gaps};
use super::role::{self, Role};
use super::tree::Tree;
use crate::ccg::Category;
use crate::tree::Xpos;

pub struct Syntax<'a> {
    pub tree: &'a Tree<'a>,
    pub roles: Vec<Role>,
    pub gaps: Gaps,
}

impl<'a> Syntax<'a> {
    pub fn of(tree: &'a Tree<'a>) -> Self {
        let mut roles = role::classify(tree);
        let gaps = extraction::find(tree, &mut roles);
        Self { tree, roles, gaps }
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
