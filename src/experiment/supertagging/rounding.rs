//! The precision of the figures in the results.

pub fn rounded(value: f64) -> f64 {
    (value * 1e3).round() / 1e3
}
