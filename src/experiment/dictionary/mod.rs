//! Shirai's experiment.
