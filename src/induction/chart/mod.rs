//! Inside and outside over all the trees of a sentence, or over those within a bound on depth.
//!
//! Which items combine depends on the length alone. So the chart is laid out once as a list of sums of
//! products, and then run on several sentences of that length at a time, one in each lane.

mod inputs;
mod layout;
mod passes;

pub use inputs::Inputs;
pub use passes::{Chart, LANES, Lanes};
