//! Brown clusters.
