//! Section 3.3: inserts a node wherever a phrase must rise or change its type.

use super::case::{Case, Frame};
use super::phrase::{Role, Valence};
use super::tree::{Change, Join, Node, Sort, Tree};
use crate::tree::morphemes::{Class, Form};

pub fn insert_unary_nodes(tree: Tree) -> Tree {
    close(insert(tree), Frame::EMPTY)
}

fn insert(tree: Tree) -> Tree {
    let Node::Binary { join, left, right, .. } = tree.node else { return tree };
    let (mut left, mut right) = (insert(*left), insert(*right));
    match join {
        Join::Marker(Role::Carrier(case)) => left = close(left, Some(case).into()),
        Join::Dependent(Role::Host(case)) => {
            (left, right) = (close(left, Some(case).into()), change(right, Change::Dislocate, Sort::Marked));
        }
        Join::Marker(_) | Join::Copula | Join::Nominaliser => left = raise(left),
        Join::NominalSuffix | Join::FinalParticle => left = close(left, Frame::EMPTY),
        Join::AdjectiveSuffix => left = to_noun(left),
        Join::Dependent(role) => {
            right = match (right.sort, tree.sort) {
                (Sort::Name, Sort::Noun) => to_noun(right),
                (Sort::Noun | Sort::Name, Sort::Clause(..)) => {
                    change(right, Change::NounToPredicate, tree.sort)
                }
                _ => right,
            };
            left = fit(left, role, right.sort);
        }
        _ => {}
    }
    let sort = if matches!(join, Join::FinalParticle | Join::RightMark) { left.sort } else { tree.sort };
    Tree::binary(join, left, right, sort)
}

/// Makes a dependent what its role asks for, where no particle has done so.
fn fit(tree: Tree, role: Role, governor: Sort) -> Tree {
    match (role, tree.sort) {
        (Role::Stray(_), _) => change(tree, Change::Adverbial(Frame::EMPTY), Sort::Adverb),
        (_, Sort::Marked | Sort::Adverb | Sort::Adnominal) => tree,
        (Role::Conjunct, Sort::Name) if governor == Sort::Noun => conjunct_to_noun(tree),
        (Role::Conjunct | Role::Root | Role::Carrier(_) | Role::Host(_), _) => tree,
        (Role::Argument(_), _) => raise(tree),
        (Role::Adnominal, sort) => {
            let gap = if let Sort::Clause(_, valence) = sort { valence.gap.into() } else { Frame::EMPTY };
            change(close(tree, gap), Change::Adnominal(gap), Sort::Adnominal)
        }
        (Role::Adjunct, sort) => {
            let shares_subject = matches!(sort,
                Sort::Clause(Form::Te | Form::Continuative, valence) if valence.dropped.has(Case::Ga));
            let open = shares_subject.then_some(Case::Ga).into();
            change(close(tree, open), Change::Adverbial(open), Sort::Adverb)
        }
    }
}

fn raise(tree: Tree) -> Tree {
    change(close(tree, Frame::EMPTY), Change::Raise, Sort::Marked)
}

fn to_noun(tree: Tree) -> Tree {
    if tree.sort == Sort::Name { change(tree, Change::NameToNoun, Sort::Noun) } else { tree }
}

/// A name that is coordinated with a common noun becomes one below its conjunction.
fn conjunct_to_noun(tree: Tree) -> Tree {
    match tree.node {
        Node::Binary { join, left, right, .. } => {
            let left = if join == Join::Conjunction { to_noun(*left) } else { conjunct_to_noun(*left) };
            Tree::binary(join, left, *right, Sort::Noun)
        }
        _ => tree,
    }
}

/// Drops the arguments that a clause lacks, but for those to be kept.
fn close(tree: Tree, kept: Frame) -> Tree {
    let Sort::Clause(form, valence) = tree.sort else { return tree };
    if valence.dropped.union(kept) == kept {
        return tree;
    }
    let closed = Sort::Clause(form, Valence { dropped: Frame::EMPTY, ..valence });
    change(tree, Change::Drop(valence.dropped, kept), closed)
}

/// The new node goes below a final comma or full stop.
fn change(tree: Tree, step: Change, sort: Sort) -> Tree {
    match tree.node {
        Node::Binary { join: Join::RightMark, left, right, .. }
            if matches!(right.node, Node::Leaf { class: Class::Comma | Class::Stop, .. }) =>
        {
            Tree::binary(Join::RightMark, change(*left, step, sort), *right, sort)
        }
        _ => Tree { sort, node: Node::Unary(step, Box::new(tree)) },
    }
}
