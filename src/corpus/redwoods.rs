//! The lexical types of the Redwoods treebank.
