//! Left-corner transitions and stack depth.
