//! Words that white space cuts, as a hard wrap does. Such a word is one slice of the text, with that space inside it.

use std::borrow::Cow;

const HYPHENS: [char; 4] = ['-', '‐', '\u{AD}', '－'];

pub(super) fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{B}' | '\u{C}' | '\u{85}' | '\u{2028}')
}

/// The word as it was before it was cut: without the white space and its hyphen. The space of *New York* stays.
pub fn unwrapped(word: &str) -> Cow<'_, str> {
    if !word.trim().contains(char::is_whitespace) {
        return word.into();
    }
    let (mut whole, mut rest) = (String::new(), word);
    while let Some(start) = rest.find(char::is_whitespace) {
        let (piece, after) = (&rest[..start], rest[start..].trim_start());
        let space = &rest[start..rest.len() - after.len()];
        let is_japanese = |c: char| c >= '\u{2E80}';
        let is_cut = space.contains(is_line_break)
            || piece.ends_with(HYPHENS)
            || piece.ends_with(is_japanese) && after.starts_with(is_japanese);
        whole.extend(if is_cut { [piece.trim_end_matches(HYPHENS), ""] } else { [piece, space] });
        rest = after;
    }
    (whole + rest).into()
}
