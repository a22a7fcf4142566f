//! Depth as centre embedding in a binary tree.

use std::ops::Range;

use super::dependents::dependents;
use super::{Action, Item, Step};

/// A binary tree over words, or several side by side.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Binary {
    /// A parent comes before its children.
    nodes: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq)]
struct Node {
    words: Range<usize>,
    parent: Option<usize>,
}

/// A phrase that adds to the depth.
#[derive(Clone, Debug, PartialEq)]
pub struct Embedding {
    pub words: Range<usize>,
    /// The depth inside it, from 2.
    pub depth: usize,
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

    /// The phrases that cause each rise in depth, outer before inner.
    pub fn embeddings(&self, free: usize) -> Vec<Embedding> {
        let nodes = self.nodes.iter().zip(self.node_depths(free));
        let embedded = nodes.filter(|(node, _)| self.is_embedded(node, free));
        embedded.map(|(node, depth)| Embedding { words: node.words.clone(), depth }).collect()
    }

    /// The left-corner transitions over the nodes themselves. The stack is emptied between trees.
    pub fn steps(&self) -> Vec<Step> {
        let mut right_child = vec![None; self.nodes.len()];
        let mut leaves = vec![0; self.length()];
        for (index, node) in self.nodes.iter().enumerate() {
            if let Some(parent) = node.parent.filter(|_| self.is_right_child(node)) {
                right_child[parent] = Some(index);
            }
            if node.words.len() == 1 {
                leaves[node.words.start] = index;
            }
        }
        let (mut steps, mut stack) = (Vec::new(), Vec::<Item>::new());
        for (word, leaf) in leaves.into_iter().enumerate() {
            let mut step = |stack: &mut Vec<Item>, node, dummy, [joining, starting]: [Action; 2]| {
                let (action, head) = match stack.pop_if(|top| top.dummy == Some(node)) {
                    Some(top) => (joining, top.head),
                    None => (starting, node),
                };
                stack.push(Item { words: self.nodes[head].words.start..word + 1, head, dummy });
                steps.push(Step { action, stack: stack.clone() });
            };
            step(&mut stack, leaf, None, [Action::Insert, Action::Shift]);
            if let Some(parent) = stack.pop().and_then(|complete| self.nodes[complete.head].parent) {
                step(&mut stack, parent, right_child[parent], [Action::Comp, Action::Pred]);
            }
        }
        steps
    }

    fn length(&self) -> usize {
        self.nodes.iter().map(|node| node.words.end).max().unwrap_or(0)
    }

    fn node_depths(&self, free: usize) -> Vec<usize> {
        let mut depths = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            let outside = node.parent.map_or(1, |parent| depths[parent]);
            depths.push(outside + usize::from(self.is_embedded(node, free)));
        }
        depths
    }

    fn is_embedded(&self, node: &Node, free: usize) -> bool {
        node.words.len() > free
            && self.is_left_child(node)
            && node.parent.is_some_and(|parent| self.is_right_child(&self.nodes[parent]))
    }

    fn is_left_child(&self, node: &Node) -> bool {
        node.parent.is_some_and(|parent| node.words.end < self.nodes[parent].words.end)
    }

    fn is_right_child(&self, node: &Node) -> bool {
        node.parent.is_some_and(|parent| node.words.start > self.nodes[parent].words.start)
    }
}
