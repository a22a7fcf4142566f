//! An analysis as shapes, which the page and the SVG export draw alike.
//!
//! Lengths are CSS pixels at natural size, with y growing downwards.

mod arcs;
mod cells;
mod chart;
mod derivation;
mod element;
mod explain;
pub mod hpsg;
pub mod kakari;
pub mod left_corner;
#[cfg(test)]
pub mod samples;
mod settings;
mod shape;
mod steps;
mod style;
#[cfg(test)]
mod tests;
mod text;
mod tree;
mod words;

pub use arcs::Arcs;
pub use cells::category_label;
pub use chart::{Chart, Series};
pub use element::{Element, Node};
pub use explain::{explain, explain_rule};
pub use settings::{Row, Settings};
pub use shape::{Figure, Group, Point, Shape};
pub use steps::{Step, steps};
pub use style::{Color, Pen, Role};
pub use text::{Anchor, Label};

use crate::analysis::Analysis;

/// The blank edge of a figure.
const MARGIN: f32 = 12.0;

/// The figures that any analysis has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// Words in columns, with arcs above and tags and depth below
    #[default]
    Words,
    /// The CCG derivation, with inference lines
    Derivation,
    /// The CCG derivation as a tree
    Tree,
    /// The HPSG signs, as matrices joined by schemas
    Hpsg,
}

impl Kind {
    /// An imported tree has no derivation, and gets `Words` whatever the kind.
    pub fn draw(self, analysis: &Analysis, settings: &Settings) -> Figure {
        match self {
            Self::Derivation if !analysis.derivations.is_empty() => derivation::draw(analysis, settings),
            Self::Tree if !analysis.derivations.is_empty() => tree::draw(analysis, settings),
            Self::Hpsg if !analysis.derivations.is_empty() => {
                hpsg::Signs::new(analysis).tree(hpsg::Detail::Matrices, settings)
            }
            _ => words::draw(analysis, settings),
        }
    }
}
