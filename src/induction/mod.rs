//! Grammar induction from tag sequences, under a bound on left-corner depth (Noji and Miyao).

mod batch;
mod chart;
mod decode;
mod error;
mod features;
mod generate;
mod grammar;
mod learner;
mod minimise;
mod results;
mod score;
mod sequence;
mod setting;
#[cfg(test)]
mod tests;

pub use error::InductionError;
pub use generate::generate;
pub use grammar::Grammar;
pub use learner::Learner;
pub use results::{Depths, Results, Row, Shipped, Sweep};
pub use score::{Measure, Score};
pub use sequence::{Sequence, within};
pub use setting::{Bias, Bound, Root, Setting};
