//! Hard English sentences, recombined from training trees.
