//! Feature structures in LaTeX.
