//! The left-corner transitions, and the oracle that chooses them for a given tree.

use std::ops::Range;

use super::dependents::dependents;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Shift,
    Insert,
    LeftPred,
    RightPred,
    LeftComp,
    RightComp,
    /// On a tree without heads, such as a derivation, prediction has no direction.
    #[cfg(feature = "web")]
    Pred,
    /// Nor has composition.
    #[cfg(feature = "web")]
    Comp,
}

/// A partial tree on the stack.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    /// The words that it has read.
    pub words: Range<usize>,
    /// Its topmost node, which may be the dummy: a word, or a node of a tree without heads.
    pub head: usize,
    /// The node yet to come that its dummy stands for.
    pub dummy: Option<usize>,
}

/// The size of the stack after each word's reduce step.
pub fn depths(heads: &[Option<usize>]) -> Vec<usize> {
    let mut sizes = Vec::new();
    parse(heads, |_, stack| sizes.push(stack.len()));
    (0..heads.len()).map(|word| sizes.get(2 * word + 1).copied().unwrap_or(1)).collect()
}

/// Inserts and composes as early as it can.
pub fn parse(heads: &[Option<usize>], mut observe: impl FnMut(Action, &[Item])) {
    let dependents = dependents(heads);
    let mut stack: Vec<Item> = Vec::new();
    for word in 0..heads.len() {
        let unread =
            |head: usize| &dependents[head][dependents[head].partition_point(|&other| other <= word)..];
        // Only an item's head can take more dependents, so a word that needs them starts an item of its own.
        let fits = |top: &mut Item| top.dummy == Some(word) && (top.head == word || unread(word).is_empty());
        let (action, start, head) = match stack.pop_if(fits) {
            Some(top) => (Action::Insert, top.words.start, top.head),
            None => (Action::Shift, word, word),
        };
        stack.push(Item { words: start..word + 1, head, dummy: None });
        observe(action, &stack);
        if word + 1 == heads.len() {
            return;
        }

        stack.pop();
        let awaited = stack.last().and_then(|below| below.dummy);
        let (action, dummy) = match *unread(head) {
            [] if awaited.is_some() && awaited == heads[head] => (Action::LeftComp, awaited),
            [] => (Action::LeftPred, heads[head]),
            [last] if awaited == Some(head) => (Action::RightComp, Some(last)),
            [next, ..] => (Action::RightPred, Some(next)),
        };
        let (start, head) = match stack.pop_if(|_| matches!(action, Action::LeftComp | Action::RightComp)) {
            Some(below) => (below.words.start, below.head),
            None if action == Action::LeftPred => (start, dummy.unwrap_or(head)),
            None => (start, head),
        };
        stack.push(Item { words: start..word + 1, head, dummy });
        observe(action, &stack);
    }
}
