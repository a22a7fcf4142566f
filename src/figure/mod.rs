//! An analysis as shapes, which the page and the SVG export draw alike.
//!
//! Lengths are CSS pixels at natural size, with y growing downwards.

mod element;
pub mod hpsg;
pub mod kakari;
pub mod left_corner;
mod shape;
mod style;
mod text;

pub use element::{Element, Node};
pub use shape::{Figure, Group, Point, Shape};
pub use style::{Color, Pen, Role};
pub use text::{Anchor, Label};
