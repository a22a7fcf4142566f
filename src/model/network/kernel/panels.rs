//! Weights lie in panels of [`PANEL`] outputs. A panel lists, for each pair of inputs, each output's
//! two weights.

pub const PANEL: usize = 32;

/// Where a weight lies.
pub fn position(width: usize, input: usize, output: usize) -> usize {
    output / PANEL * PANEL * width + input / 2 * 2 * PANEL + output % PANEL * 2 + input % 2
}
