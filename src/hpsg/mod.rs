//! Head-driven phrase structure grammar: templates, feature structures and schemas.
