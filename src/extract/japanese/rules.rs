//! Section 3.5: a rule for each node, from what its children's right-most words make of them.

use super::phrase::Role;
use super::tree::{Join, Node, Sort, Tree};
use crate::ccg::Binary::*;

/// Where several rules are named they differ in degree alone, which unification settles.
pub fn choose_rules(tree: &mut Tree) {
    match &mut tree.node {
        Node::Leaf { .. } => {}
        Node::Unary(_, child) => choose_rules(child),
        Node::Binary { join, rules, left, right } => {
            *rules = match (*join, left.sort) {
                (Join::Dependent(Role::Carrier(_)) | Join::Marker(Role::Carrier(_)), _) => {
                    &[BackwardComposition]
                }
                (Join::Dependent(Role::Host(_)), _) => &[BackwardApplication],
                (Join::Dependent(Role::Argument(_)), _) => {
                    &[ForwardApplication, ForwardCrossed, ForwardCrossed2, ForwardCrossed3]
                }
                (
                    Join::Dependent(_)
                    | Join::Compound
                    | Join::Copula
                    | Join::LightVerb(_)
                    | Join::Nominaliser,
                    _,
                ) => &[ForwardApplication],
                (Join::Marker(_), _) => &[ForwardComposition],
                (Join::Auxiliary | Join::Suffix, Sort::Clause(..)) => &[
                    BackwardApplication,
                    BackwardComposition,
                    BackwardComposition2,
                    BackwardComposition3,
                    BackwardComposition4,
                ],
                (Join::Conjunction, _) => &[Conjoin],
                (Join::LeftMark, _) => &[LeftPunctuation],
                (Join::RightMark, _) => &[RightPunctuation],
                _ => &[BackwardApplication],
            };
            choose_rules(left);
            choose_rules(right);
        }
    }
}
