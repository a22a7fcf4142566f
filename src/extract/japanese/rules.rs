//! Section 3.5: a rule for each node, from what its children's right-most words make of them.

use super::phrase::Role;
use super::tree::{Join, Node, Sort, Tree};

/// Where several rules are named they differ in degree alone, which unification settles.
pub fn choose_rules(tree: &mut Tree) {
    match &mut tree.node {
        Node::Leaf { .. } => {}
        Node::Unary(_, child) => choose_rules(child),
        Node::Binary { join, rules, left, right } => {
            *rules = match (*join, left.sort) {
                (Join::Dependent(Role::Argument(_)), _) => &[">", ">Bx", ">Bx2", ">Bx3"],
                (
                    Join::Dependent(_)
                    | Join::Compound
                    | Join::Copula
                    | Join::LightVerb(_)
                    | Join::Nominaliser,
                    _,
                ) => &[">"],
                (Join::Marker(_), _) => &[">B"],
                (Join::Auxiliary | Join::Suffix, Sort::Clause(..)) => &["<", "<B", "<B2", "<B3", "<B4"],
                (Join::Conjunction, _) => &["conj"],
                (Join::LeftMark, _) => &["lp"],
                (Join::RightMark, _) => &["rp"],
                _ => &["<"],
            };
            choose_rules(left);
            choose_rules(right);
        }
    }
}
