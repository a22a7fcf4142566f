//! Yoshizawa's experiment.
