//! Noji's experiment.
