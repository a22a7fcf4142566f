//! Words that a hard wrap cuts. Such a word is one slice of the text, with the line break inside it.

use std::borrow::Cow;

const HYPHENS: [char; 4] = ['-', '‐', '\u{AD}', '－'];

pub(super) fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{B}' | '\u{C}' | '\u{85}' | '\u{2028}')
}

/// The word as it was before it was wrapped: without the break, the white space around it and its hyphen.
pub fn unwrapped(word: &str) -> Cow<'_, str> {
    let Some((lines, last)) = word.rsplit_once(is_line_break) else { return word.into() };
    let whole = lines.split(is_line_break).map(|line| line.trim().trim_end_matches(HYPHENS));
    whole.chain([last.trim_start()]).collect::<String>().into()
}
