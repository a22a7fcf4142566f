//! The marks that start and end sentences: stops, brackets, and the numbers of items and footnotes.

use super::Script;
use super::whole::count;

pub const BRACKETS: [(char, char); 9] = [
    ('「', '」'),
    ('『', '』'),
    ('(', ')'),
    ('[', ']'),
    ('【', '】'),
    ('〈', '〉'),
    ('《', '》'),
    ('〔', '〕'),
    ('"', '"'),
];

pub fn is_stop(c: char) -> bool {
    matches!(c, '.' | '!' | '?' | '。' | '…' | '‼' | '⁉' | '⁈' | '।' | '؟')
}

pub fn is_closing(c: char) -> bool {
    c == '\'' || BRACKETS.iter().any(|&(_, right)| right == c)
}

/// The length of `1.`, `b)` or `(12a)` at the start of a run of letters, if it is all of the run or Japanese follows.
pub fn item_number(run: &[char]) -> Option<usize> {
    let open = usize::from(run.first() == Some(&'('));
    let digits = count(&run[open..], |c| c.is_ascii_digit());
    let letters = count(&run[open + digits..], |c| c.is_ascii_lowercase());
    let end = open + digits + letters;
    let is_roman = digits == 0 && run[open..end].iter().all(|&c| "ivx".contains(c));
    let is_number = end > open && digits <= 3 && (letters <= 1 || is_roman);
    let end = end + usize::from(run[end..].starts_with(&['.', ')']));
    let is_closed = run.get(end).is_some_and(|&c| c == ')' || (c == '.' && open == 0));
    let stands_alone = run.get(end + 1).is_none_or(|&c| Script::of(c).is_japanese());
    (is_number && is_closed && stands_alone).then_some(end + 1)
}

/// The length of `[3]`, `[3][4,5]`, `[note 2]`, `(3)` or a bare `3,4` at the start of a run of letters.
pub fn footnote(run: &[char]) -> usize {
    let mut end = 0;
    while let ['[', inside @ ..] = &run[end..]
        && let length @ 1.. =
            count(inside, |c| c.is_ascii_digit() || c.is_ascii_lowercase() || ",-–?注釈要出典".contains(c))
        && inside.get(length) == Some(&']')
    {
        end += length + 2;
    }
    let is_number = |part: &[char]| {
        (1..=2 + usize::from(run.len() > 3)).contains(&part.len()) && part.iter().all(char::is_ascii_digit)
    };
    let numbers = run.strip_prefix(&['(']).and_then(|rest| rest.strip_suffix(&[')'])).unwrap_or(run);
    let is_bare = numbers.split(|c| ",-–".contains(*c)).all(is_number);
    if is_bare { run.len() } else { end }
}
