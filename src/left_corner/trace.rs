//! A parse laid open for the page: every step, and the phrases that add to the depth.

use std::ops::Range;

use super::binary::Binary;
use super::oracle::{Action, Item, parse};

impl Action {
    #[cfg(test)]
    pub const ALL: [Self; 8] = {
        use Action::*;
        [Shift, Insert, LeftPred, RightPred, LeftComp, RightComp, Pred, Comp]
    };

    pub fn name(self) -> &'static str {
        match self {
            Self::Shift => "SHIFT",
            Self::Insert => "INSERT",
            Self::LeftPred => "LEFT-PRED",
            Self::RightPred => "RIGHT-PRED",
            Self::LeftComp => "LEFT-COMP",
            Self::RightComp => "RIGHT-COMP",
            Self::Pred => "PRED",
            Self::Comp => "COMP",
        }
    }
}

/// An action and the stack that it leaves, bottom first.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub action: Action,
    pub stack: Vec<Item>,
}

/// A shift step and a reduce step for each word of a projective tree; the last needs no reduce step.
pub fn steps(heads: &[Option<usize>]) -> Vec<Step> {
    let mut steps = Vec::new();
    parse(heads, |action, stack| steps.push(Step { action, stack: stack.to_vec() }));
    steps
}

/// A phrase that adds to the depth.
#[derive(Clone, Debug, PartialEq)]
pub struct Embedding {
    pub words: Range<usize>,
    /// The depth inside it, from 2.
    pub depth: usize,
}

impl Binary {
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
}
