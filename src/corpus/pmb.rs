//! The Parallel Meaning Bank's gold categories.
