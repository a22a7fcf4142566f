//! Hard Japanese sentences, recombined from training trees.
