//! What a fuzz target is.

/// A reader, with inputs to start from.
pub struct Target {
    /// As `scripts/fuzz` takes it.
    pub name: &'static str,
    /// Panics only at a bug. Tells whether anything was read.
    pub run: fn(&[u8]) -> bool,
    /// Inputs from the tests' fixtures, all of which can be read.
    pub seeds: fn() -> Vec<Vec<u8>>,
}
