//! The tree over morphemes that the passes fill in.

use super::case::{Case, Frame};
use super::phrase::{Role, Valence};
use crate::ccg::{Binary, Category};
use crate::tree::morphemes::{Class, Form};

pub struct Tree {
    pub sort: Sort,
    pub node: Node,
}

pub enum Node {
    Leaf { token: usize, class: Class, category: Option<Category> },
    Unary(Change, Box<Tree>),
    Binary { join: Join, rules: &'static [Binary], left: Box<Tree>, right: Box<Tree> },
}

/// What kind of phrase a subtree is, going by its right-most words.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sort {
    Noun,
    Name,
    Clause(Form, Valence),
    Adverb,
    Adnominal,
    /// A phrase that its particle has made ready for its role.
    Marked,
}

/// How the two children of a node belong together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Join {
    /// A prefix, or an earlier part of a compound.
    Compound,
    /// A suffix or a particle that leaves the phrase what it was.
    Suffix,
    /// A sentence-final particle, after a whole clause.
    FinalParticle,
    Auxiliary,
    Copula,
    /// The できる of 読むことができる, and the case that it takes.
    LightVerb(Case),
    /// The 的 of 国際的.
    AdjectiveSuffix,
    /// The さ of 高さ.
    NominalSuffix,
    Nominaliser,
    /// The particle that gives a noun phrase or a clause its role.
    Marker(Role),
    /// The の of 東京からの.
    Genitive,
    Conjunction,
    LeftMark,
    RightMark,
    /// A whole phrase and its governor.
    Dependent(Role),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    Raise,
    NameToNoun,
    NounToPredicate,
    /// A marked phrase comes to seek its predicate on the left.
    Dislocate,
    /// Drops the first frame's cases and keeps the second's.
    Drop(Frame, Frame),
    /// These two take a clause that still has the frame's cases open.
    Adnominal(Frame),
    Adverbial(Frame),
}

impl Tree {
    pub fn binary(join: Join, left: Self, right: Self, sort: Sort) -> Self {
        Self { sort, node: Node::Binary { join, rules: &[], left: Box::new(left), right: Box::new(right) } }
    }
}
