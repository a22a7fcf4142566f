//! Weights lie in panels of [`PANEL`] outputs. A panel lists, for each pair of inputs, each output's
//! two weights.

pub const PANEL: usize = 32;
/// The largest input, so that one fits a byte.
pub const INPUT_STEPS: i16 = 127;
/// Added to each weight to make it unsigned. Under 128, AVX2's sums of two products cannot saturate.
#[cfg(target_arch = "x86_64")]
pub const OFFSET: i8 = 64;

/// Where a weight lies.
pub fn position(width: usize, input: usize, output: usize) -> usize {
    output / PANEL * PANEL * width + input / 2 * 2 * PANEL + output % PANEL * 2 + input % 2
}
