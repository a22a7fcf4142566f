//! The links that the dependency dictionary finds.
