//! The generator on a tiny treebank.
