//! An analysis as shapes, which the page and the SVG export draw alike.
//!
//! Lengths are CSS pixels at natural size, with y growing downwards.

#[cfg(feature = "web")]
mod alignment;
mod arcs;
mod argument_arcs;
#[cfg(feature = "web")]
mod arrange;
mod bridge;
mod cells;
#[cfg(feature = "web")]
mod chart;
#[cfg(feature = "web")]
pub mod clusters;
mod derivation;
mod element;
mod explain;
#[cfg(feature = "web")]
pub mod extraction;
mod fold;
mod gaps;
pub mod hpsg;
mod juman;
#[cfg(feature = "web")]
pub mod kakari;
mod kind;
#[cfg(feature = "web")]
pub mod left_corner;
pub mod meanings;
mod outline;
mod phrases;
mod pronunciation;
#[cfg(test)]
pub mod samples;
#[cfg(feature = "web")]
pub mod scene;
mod settings;
mod shape;
mod steps;
mod style;
#[cfg(test)]
mod tests;
mod text;
mod tree;
mod word;
mod words;

pub use arcs::Arcs;
#[cfg(feature = "web")]
pub use cells::category_label;
#[cfg(feature = "web")]
pub use chart::{Chart, Series};
pub use element::{Element, Node};
pub use explain::{explain, explain_rule};
pub use kind::Kind;
pub use phrases::Phrases;
pub use settings::{Detail, Room, Row, Settings};
pub use shape::{Figure, Group, Point, Shape};
pub use steps::{Step, steps};
use style::MARGIN;
pub use style::{Color, Pen, Role};
pub use text::{Anchor, Label};
#[cfg(feature = "web")]
pub use {alignment::Alignment, arrange::Edge, juman::short_name as juman_name, settings::Differences};
