//! A tree of constituents that is still being filled in, as Kojima's passes hand it on.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// Children first, so the root is last.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sketch(pub Vec<Constituent>);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Constituent {
    pub span: Range<usize>,
    /// Places in the list.
    pub children: Vec<usize>,
    /// As they are written, once a pass has found them.
    pub category: Option<String>,
    pub rule: Option<String>,
}

/// The tree after each pass, as far as the passes came.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Passes {
    pub trees: Vec<(Pass, Sketch)>,
    /// Why the next pass failed.
    pub failure: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Pass {
    Binarised,
    Raised,
    Unary,
    Leaves,
    Rules,
    /// The first step down from the root, the second, and all the rest.
    Root,
    Below,
    Derived,
}
