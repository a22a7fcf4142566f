//! Grammar induction from tag sequences, under a bound on left-corner depth (Noji and Miyao).

mod batch;
mod chart;
mod decode;
mod error;
mod features;
#[cfg(feature = "web")]
mod generate;
mod grammar;
mod learner;
mod minimise;
mod results;
mod score;
mod sequence;
mod setting;
#[cfg(all(test, feature = "cli"))]
mod tests;

pub use error::InductionError;
#[cfg(feature = "web")]
pub use generate::generate;
pub use grammar::Grammar;
pub use learner::Learner;
pub use results::{Depths, Results, Row, Shipped, Sweep};
pub use score::{Measure, Score};
pub use sequence::Sequence;
#[cfg(any(feature = "cli", feature = "web"))]
pub use sequence::within;
pub use setting::{Bias, Bound, Root, Setting};
