//! Figures of the kakari-uke dictionary.

mod charts;
mod explain;
mod sentence;

pub use charts::{analysis_rates, learning_curves, threshold_sweeps};
pub use explain::{change, dependency, level_name, reason};
pub use sentence::{Drawn, sentence};
