//! What the learner is told about trees before it sees any.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::tree::Upos;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Bias {
    /// Function words take no dependents
    Func,
    /// That, and a bound on left-corner depth
    Dep,
    /// That, and a penalty on long arcs
    Len,
}

impl Bias {
    pub const ALL: [Self; 3] = [Self::Func, Self::Dep, Self::Len];

    pub fn name(self) -> &'static str {
        ["FUNC", "DEP", "LEN"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Root {
    /// Any word may be the root
    None,
    /// A verb or a noun, if there is one
    VerbOrNoun,
    /// A verb if there is one, or else a noun
    VerbOtherwiseNoun,
}

impl Root {
    pub const ALL: [Self; 3] = [Self::None, Self::VerbOrNoun, Self::VerbOtherwiseNoun];

    pub fn name(self) -> &'static str {
        ["none", "verb-or-noun", "verb-otherwise-noun"][self as usize]
    }
}

/// The paper's "1-3": depth 1, where embedding a phrase of up to 3 words is free.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    pub depth: u8,
    pub free: u8,
}

impl FromStr for Bound {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (depth, free) = text.split_once('-').unwrap_or((text, "1"));
        match (depth.parse(), free.parse()) {
            (Ok(depth @ 1..=9), Ok(free @ 1..)) => Ok(Self { depth, free }),
            _ => Err("expected a depth from 1 to 9, alone or with a free length from 1 to 255: 2 or 1-3"),
        }
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.free {
            1 => write!(formatter, "{}", self.depth),
            free => write!(formatter, "{}-{free}", self.depth),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    pub bias: Bias,
    pub root: Root,
    /// For DEP.
    pub bound: Bound,
    /// For LEN: an arc is weighted by `exp(-gamma)` for each word that it passes over.
    pub gamma: f64,
    /// Adpositions must take a dependent, as in the Google treebanks.
    pub adposition_heads: bool,
}

/// What a setting allows one word of a sentence.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Licence {
    pub root: bool,
    pub head: bool,
    pub leaf: bool,
}

impl Setting {
    pub const BOUND: Bound = Bound { depth: 1, free: 3 };
    pub const GAMMA: f64 = 0.1;

    /// With the paper's parameters.
    pub fn new(bias: Bias, root: Root) -> Self {
        Self { bias, root, bound: Self::BOUND, gamma: Self::GAMMA, adposition_heads: false }
    }

    pub(super) fn depth_bound(&self) -> Option<Bound> {
        (self.bias == Bias::Dep).then_some(self.bound)
    }

    /// The weight of an arc between words this far apart.
    pub(super) fn penalty(&self, distance: usize) -> f64 {
        if self.bias == Bias::Len { (-self.gamma * (distance as f64 - 1.0)).exp() } else { 1.0 }
    }

    /// A constraint that no word of the sentence could meet is dropped.
    pub(super) fn licences(&self, tags: &[&str]) -> Vec<Licence> {
        let tags: Vec<_> = tags.iter().map(|&tag| Upos::from(tag)).collect();
        let must_head = |tag: &Upos| self.adposition_heads && *tag == Upos::Adp;
        let may_head = |tag: &Upos| must_head(tag) || !is_function_word(tag);
        let has = |class: &dyn Fn(&Upos) -> bool| tags.iter().any(class);
        let (has_verb, has_noun, has_head) = (has(&|tag| *tag == Upos::Verb), has(&is_noun), has(&may_head));
        let may_be_root = |tag: &Upos| match self.root {
            Root::VerbOtherwiseNoun if has_verb => *tag == Upos::Verb,
            Root::VerbOrNoun | Root::VerbOtherwiseNoun if has_verb || has_noun => {
                *tag == Upos::Verb || is_noun(tag)
            }
            _ => true,
        };
        let licence = |tag: &Upos| Licence {
            root: may_be_root(tag),
            head: may_head(tag) || !has_head,
            leaf: !must_head(tag),
        };
        tags.iter().map(licence).collect()
    }
}

pub(super) fn is_noun(tag: &Upos) -> bool {
    matches!(tag, Upos::Noun | Upos::Propn | Upos::Pron)
}

/// `CONJ` is the `CCONJ` of UD v1, and `PRT` the Google treebanks' `PART`.
fn is_function_word(tag: &Upos) -> bool {
    matches!(tag, Upos::Adp | Upos::Aux | Upos::Cconj | Upos::Det | Upos::Part | Upos::Sconj)
        || matches!(tag.as_ref(), "CONJ" | "PRT")
}
