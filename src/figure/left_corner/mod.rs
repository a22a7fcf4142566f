//! The left-corner stack, step by step.
