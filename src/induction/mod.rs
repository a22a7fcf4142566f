//! Noji's grammar induction.
