//! How far one search goes.

use crate::limits;

#[derive(Clone, Copy)]
pub struct Strategy {
    /// A bonus in nats for each word covered. At zero the search is exact.
    pub greed: f32,
    /// The most items to take from the agenda.
    pub steps: usize,
    pub readings: usize,
    /// Parses that score below this are not wanted.
    pub floor: f32,
}

impl Strategy {
    pub const EXACT: Self =
        Self { greed: 0.0, steps: limits::SEARCH_STEPS, readings: 1, floor: f32::NEG_INFINITY };
}
