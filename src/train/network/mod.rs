//! The network in full precision, with its gradients.

mod adopt;
#[cfg(target_arch = "x86_64")]
mod bfloat;
mod learner;
mod loss;
mod lstm;
pub mod matmul;
mod outputs;
mod parameter;
mod quantize;
mod restore;
#[cfg(test)]
mod tests;
pub mod view;

pub use learner::Learner;
pub use loss::{Judge, Tallies, Tally};
