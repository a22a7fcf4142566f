//! Where sentences end.

use std::ops::Range;

use super::abbreviations::{is_abbreviation, is_title};
use super::{Letters, is_japanese};

const STOPS: &str = ".!?。…";
const CLOSERS: &str = "\"')]」』】》";
/// A bracket that stays open for longer than this was never meant to close.
const LONGEST_QUOTATION: usize = 200;

/// The sentences of a text, without the white space around them.
pub fn sentences(text: &str) -> Vec<Range<usize>> {
    let letters = Letters::new(text);
    let chars = &letters.chars;
    let is_blank_line = |at: usize| {
        let gap = &text[letters.spans[at - 1].end..letters.spans[at].start];
        gap.matches('\n').count().max(gap.matches('\r').count()) > 1 || gap.contains('\u{2029}')
    };
    let (mut sentences, mut start, mut quoted_until) = (Vec::new(), 0, 0);
    for end in 1..=chars.len() {
        if let Some(closer) =
            "「『(".chars().position(|c| c == chars[end - 1]).and_then(|kind| "」』)".chars().nth(kind))
        {
            let length = chars[end..].iter().take(LONGEST_QUOTATION).position(|&c| c == closer);
            quoted_until = quoted_until.max(length.map_or(0, |length| end + length + 1));
        }
        if end == chars.len()
            || is_blank_line(end)
            || end >= quoted_until && ends_sentence(&letters, start, end)
        {
            sentences.push(letters.bytes(start..end));
            start = end;
        }
    }
    sentences
}

fn ends_sentence(letters: &Letters, start: usize, end: usize) -> bool {
    let (chars, next, is_spaced) = (&letters.chars, letters.chars[end], letters.follows_space(end));
    let closers = chars[start..end].iter().rev().take(4).take_while(|c| CLOSERS.contains(**c)).count();
    let Some(stop) =
        (end - closers).checked_sub(1).filter(|&stop| stop >= start && STOPS.contains(chars[stop]))
    else {
        return false;
    };
    if STOPS.contains(next) || CLOSERS.contains(next) && !(is_spaced && "\"'".contains(next)) {
        return false;
    }
    if chars[stop] == '。'
        || chars[start..stop].iter().rev().take(3).any(|&c| is_japanese(c))
            && !chars[stop - 1].is_ascii_digit()
    {
        let goes_on = chars[stop] != '。' && matches!(next, 'と' | 'っ')
            || closers > 0 && ('ぁ'..='ゖ').contains(&next);
        return chars[stop] != '…' && !goes_on;
    }
    let length = (start..stop)
        .rev()
        .take(16)
        .take_while(|&at| !letters.follows_space(at + 1) && (chars[at].is_alphanumeric() || chars[at] == '.'))
        .count();
    let word: String = chars[stop - length..stop].iter().collect();
    match chars[stop] {
        _ if !is_spaced => is_japanese(next) && chars[stop] == '.' && !chars[stop - 1].is_ascii_digit(),
        '.' if closers == 0 && is_abbreviation(&word, Some(next)) => {
            !is_title(&word) && !word.contains('.') && next.is_uppercase()
        }
        _ if closers > 0 || chars[stop] == '…' || word.ends_with('.') => {
            !next.is_lowercase() && !",;".contains(next)
        }
        _ => true,
    }
}
