//! Choosing among the figures of an analysis.

use super::{Figure, Settings, derivation, hpsg, tree, words};
use crate::analysis::Analysis;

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
