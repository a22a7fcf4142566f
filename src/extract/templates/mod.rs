//! HPSG lexical templates from converted trees.
