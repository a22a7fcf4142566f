//! Users' text, made safe to stand in a line, a field or LaTeX.

use unicode_normalization::UnicodeNormalization;

/// The text with a plain space for each run of white space, and no control character.
pub fn one_line(text: &str) -> String {
    let line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    line.replace(char::is_control, "\u{fffd}")
}

/// A word or a tag with nothing that would end its line or its tab-separated field.
pub fn field(text: &str, if_empty: &str) -> String {
    let is_break = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}');
    if text.is_empty() { if_empty.into() } else { text.replace(is_break, "\u{fffd}") }
}

/// Text that prints as it is, outside mathematics.
pub fn latex(text: &str) -> String {
    let mut out = String::new();
    for character in one_line(text).nfc() {
        match character {
            '#' | '$' | '%' | '_' | '{' | '}' => out.extend(['\\', character]),
            // tikz-dependency takes \& for the end of a column.
            '&' => out += r"{\char38}",
            '\\' => out += r"\textbackslash{}",
            '~' => out += r"\textasciitilde{}",
            '^' => out += r"\textasciicircum{}",
            '<' => out += r"\textless{}",
            '>' => out += r"\textgreater{}",
            '|' => out += r"\textbar{}",
            '"' => out += r"\textquotedbl{}",
            '`' => out += r"\textasciigrave{}",
            // These would be read as an option of a command before them.
            '[' | ']' | '*' => out.extend(['{', character, '}']),
            _ => out.push(character),
        }
    }
    out
}
