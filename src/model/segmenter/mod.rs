//! Japanese text to JUMAN morphemes.
