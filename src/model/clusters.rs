//! The file format of the shipped cluster tables.
