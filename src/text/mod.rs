//! Languages, sentences, words, and the normalised copy that models see.
