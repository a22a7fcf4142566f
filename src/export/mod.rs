//! An analysis in the formats of the neighbouring tools.
