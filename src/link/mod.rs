//! What is on show, as the fragment of a URL.
