//! The bonds that a whole derivation puts on its tree.

use std::ops::Range;

use super::bond::{Bond, of_sibling};
use super::{Derivation, Grammar, Top};

/// Each word's bond to its head. The root of a derivation has [`Bond::Any`].
pub fn word_bonds(grammar: &Grammar, derivations: &[Derivation], heads: &[Option<usize>]) -> Vec<Bond> {
    let mut bonds = vec![Bond::Any; heads.len()];
    let is_outside = |word: usize, span: &Range<usize>| heads[word].is_none_or(|head| !span.contains(&head));
    for node in derivations.iter().flat_map(Derivation::nodes) {
        let Top::Binary(rule, left, right) = node.top() else { continue };
        let (whole, step) = (node.span(), grammar.bonds(rule, left.category(), right.category()));
        let waits = whole.clone().filter(|&word| is_outside(word, &whole)).count() > 1;
        for (part, bond) in [(left, step.left), (right, step.right)] {
            let span = part.span();
            let roots: Vec<_> = span.clone().filter(|&word| is_outside(word, &span)).collect();
            match roots[..] {
                [root] if waits => bonds[root] = of_sibling(part.category()),
                [root] if !is_outside(root, &whole) => bonds[root] = bond.unwrap_or(Bond::Any),
                _ => {}
            }
        }
    }
    bonds
}
