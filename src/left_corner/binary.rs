//! Depth as centre embedding in a binary tree.

use std::ops::Range;

use super::dependents::dependents;

/// A binary tree over words, or several side by side.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Binary {
    /// A parent comes before its children.
    pub(super) nodes: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Node {
    pub(super) words: Range<usize>,
    pub(super) parent: Option<usize>,
}

impl Binary {
    /// Adds a node after its parent, and gives its index.
    pub fn push(&mut self, words: Range<usize>, parent: Option<usize>) -> usize {
        self.nodes.push(Node { words, parent });
        self.nodes.len() - 1
    }

    /// The root of a projective tree, and a word whose head is to its right, take their left dependents
    /// first; other words take their right dependents first.
    pub fn of_dependencies(heads: &[Option<usize>]) -> Self {
        let dependents = dependents(heads);
        let (mut first, mut last): (Vec<_>, Vec<_>) = (0..heads.len()).map(|word| (word, word)).unzip();
        for word in 0..heads.len() {
            first[word] = first[dependents[word].first().map_or(word, |&other| other.min(word))];
        }
        for word in (0..heads.len()).rev() {
            last[word] = last[dependents[word].last().map_or(word, |&other| other.max(word))];
        }

        let mut tree = Self::default();
        let root = heads.iter().position(Option::is_none);
        let mut pending =
            Vec::from_iter(root.map(|root| (root, &dependents[root][..], 0..heads.len(), None)));
        while let Some((head, rest, words, parent)) = pending.pop() {
            let node = Some(tree.push(words.clone(), parent));
            let (Some(&leftmost), Some(&rightmost)) = (rest.first(), rest.last()) else { continue };
            let left_first = heads[head].is_none_or(|above| above > head);
            if rightmost > head && (left_first || leftmost > head) {
                let split = first[rightmost];
                pending.push((rightmost, &dependents[rightmost], split..words.end, node));
                pending.push((head, &rest[..rest.len() - 1], words.start..split, node));
            } else {
                let split = last[leftmost] + 1;
                pending.push((head, &rest[1..], split..words.end, node));
                pending.push((leftmost, &dependents[leftmost], words.start..split, node));
            }
        }
        tree
    }

    /// Each word's depth, when embedding a phrase of up to `free` words costs nothing.
    pub fn depths(&self, free: usize) -> Vec<usize> {
        let inside = self.node_depths(free);
        let mut depths = vec![1; self.length()];
        for node in self.nodes.iter().filter(|node| self.is_left_child(node)) {
            depths[node.words.end - 1] = node.parent.map_or(1, |parent| inside[parent]);
        }
        depths
    }

    pub(super) fn length(&self) -> usize {
        self.nodes.iter().map(|node| node.words.end).max().unwrap_or(0)
    }

    pub(super) fn node_depths(&self, free: usize) -> Vec<usize> {
        let mut depths = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            let outside = node.parent.map_or(1, |parent| depths[parent]);
            depths.push(outside + usize::from(self.is_embedded(node, free)));
        }
        depths
    }

    pub(super) fn is_embedded(&self, node: &Node, free: usize) -> bool {
        node.words.len() > free
            && self.is_left_child(node)
            && node.parent.is_some_and(|parent| self.is_right_child(&self.nodes[parent]))
    }

    fn is_left_child(&self, node: &Node) -> bool {
        node.parent.is_some_and(|parent| node.words.end < self.nodes[parent].words.end)
    }

    pub(super) fn is_right_child(&self, node: &Node) -> bool {
        node.parent.is_some_and(|parent| node.words.start > self.nodes[parent].words.start)
    }
}
