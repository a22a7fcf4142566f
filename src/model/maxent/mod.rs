//! Yoshizawa's maximum-entropy supertagger.
