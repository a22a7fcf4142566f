//! Estimating the supertagger's weights.

mod adagrad;
mod events;
mod likelihood;
#[cfg(test)]
mod tests;

pub use adagrad::{PENALTIES, penalised};
pub use events::{Events, Example};
pub use likelihood::unpenalised;
