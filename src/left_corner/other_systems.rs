//! The memory that two common parsers need for the same tree.

use super::dependents::dependents;

/// The partial trees on an arc-standard stack, once each word is shifted and all is reduced that can be.
/// A word must be complete before it is attached, so right branching fills the stack.
pub fn arc_standard(heads: &[Option<usize>]) -> Vec<Vec<usize>> {
    let mut missing: Vec<_> = dependents(heads).iter().map(Vec::len).collect();
    let mut stack = Vec::new();
    let read = |word| {
        stack.push(word);
        while let [.., below, top] = stack[..] {
            let head = match () {
                () if heads[below] == Some(top) => top,
                () if heads[top] == Some(below) && missing[top] == 0 => below,
                () => break,
            };
            missing[head] -= 1;
            stack.truncate(stack.len() - 2);
            stack.push(head);
        }
        stack.clone()
    };
    (0..heads.len()).map(read).collect()
}

/// The words on an arc-eager stack once each word is pushed. REDUCE is used only when the next word
/// has an arc to a word lower down, as in Nivre's oracle.
pub fn arc_eager(heads: &[Option<usize>]) -> Vec<Vec<usize>> {
    let mut stack: Vec<usize> = Vec::new();
    let read = |word| {
        let kept = match stack.iter().position(|&other| heads[other] == Some(word)) {
            Some(leftmost_dependent) => leftmost_dependent,
            None => stack.len(),
        };
        let above_head = stack.iter().position(|&other| heads[word] == Some(other)).map(|head| head + 1);
        stack.truncate(above_head.unwrap_or(kept));
        stack.push(word);
        stack.clone()
    };
    (0..heads.len()).map(read).collect()
}
