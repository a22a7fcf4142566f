//! The tree of phrases in brackets, for programs that draw one.

use super::escape;
use crate::figure::Phrases;

/// For jsSyntaxTree, which reads a word with any sign in it only between quotation marks.
pub fn plain(phrases: &Phrases) -> String {
    let spell = |text: &str| match text.contains(|c: char| c.is_whitespace() || "[]_^<>\"".contains(c)) {
        true => format!("\"{}\"", escape::one_line(text).replace('"', "”")),
        false => text.into(),
    };
    phrases.bracketed(&spell, false)
}

/// For the LaTeX package forest, which would read a bare comma or equals sign as an option.
#[cfg(feature = "web")]
pub fn forest(phrases: &Phrases) -> String {
    let spell = |text: &str| {
        let text = Vec::from_iter(text.split('′').map(escape::latex)).join("$'$");
        if text.chars().all(char::is_alphanumeric) { text } else { format!("{{{text}}}") }
    };
    format!("\\begin{{forest}}\n{}\n\\end{{forest}}", phrases.bracketed(&spell, true))
}
