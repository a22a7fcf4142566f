//! The words of a sentence, with those that the reader has joined or split.

use std::ops::Range;

use super::AnalysisError;
use crate::analysis::Pin;

/// `words` are ranges of bytes. What a pinned word leaves of its neighbours stays a word.
pub fn apply(
    text: &str,
    mut words: Vec<Range<usize>>,
    pins: &[Pin],
) -> Result<Vec<Range<usize>>, AnalysisError> {
    let byte = |place: usize| text.char_indices().map(|(byte, _)| byte).chain([text.len()]).nth(place);
    for pin in pins {
        let &Pin::Word { start, end } = pin else { continue };
        let (start, end) = byte(start).zip(byte(end)).ok_or(AnalysisError::Pins)?;
        let is_in_word = |byte: usize| words.iter().any(|word| word.contains(&byte));
        if start >= end || !is_in_word(start) || !is_in_word(end - 1) {
            return Err(AnalysisError::Pins);
        }
        let before = words.iter().map(|word| word.start..word.end.min(start));
        let after = words.iter().map(|word| word.start.max(end)..word.end);
        let all = before.chain(std::iter::once(start..end)).chain(after);
        words = all.filter(|word| !word.is_empty() && !text[word.clone()].trim().is_empty()).collect();
    }
    Ok(words)
}
