//! Left-corner parsing step by step, depth across languages, and induced trees.

mod arcs;
mod charts;
mod constituents;
mod explain;
mod induced;
mod languages;
mod parse;
mod plot;
mod stack;
mod stepper;
#[cfg(test)]
mod tests;

pub use charts::{depth_histogram, depth_sweep, gamma_sweep, likelihood, means, root_name};
pub use induced::{bias_title, trees};
pub use languages::{depth_by_language, score_by_language};
pub use parse::{Measured, Parse};
pub use stepper::Moment;

use super::{Label, Role};

fn caption(text: impl Into<String>) -> Label {
    Label::new(Role::Caption, text)
}

fn widest<'a>(labels: impl IntoIterator<Item = &'a Label>) -> f32 {
    labels.into_iter().map(Label::width).fold(0.0, f32::max)
}

/// The edges of columns that stand side by side.
struct Columns(Vec<f32>);

impl Columns {
    fn new(left: f32, widths: impl IntoIterator<Item = f32>) -> Self {
        let rights = widths.into_iter().scan(left, |edge, width| {
            *edge += width;
            Some(*edge)
        });
        Self([left].into_iter().chain(rights).collect())
    }

    /// The left edge of a column, or after the last the right edge of all.
    fn edge(&self, column: usize) -> f32 {
        self.0[column]
    }

    fn middle(&self, column: usize) -> f32 {
        (self.0[column] + self.0[column + 1]) / 2.0
    }

    fn right(&self) -> f32 {
        self.0[self.0.len() - 1]
    }
}
