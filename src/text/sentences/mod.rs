//! Sentences, in English, Japanese or both.

mod english;
mod japanese;
mod layout;
mod scan;
mod stops;

use std::ops::Range;

use super::marks::is_stop;
use super::{Gap, Letters};
use crate::limits::SENTENCE_BYTES;
#[cfg(feature = "cli")]
pub use scan::QUOTATION_BYTES;
use scan::{Scan, is_japanese};

/// The sentences of a text, without the white space around them.
///
/// A blank line always ends one. A single line break does so only before a list item, after a heading, or
/// when both sides show that it is no hard wrap.
pub fn sentences(text: &str) -> Vec<Range<usize>> {
    let letters = Letters::new(text);
    let mut sentences = Vec::new();
    let mut start = 0;
    while start < letters.len() {
        let end = Scan { letters: &letters, start, has_japanese: false, quotation: 0..0 }.end();
        sentences.push(letters.bytes(start..end));
        start = end;
    }
    sentences
}

impl Scan<'_> {
    fn end(mut self) -> usize {
        let Letters { chars, gaps, .. } = self.letters;
        let mut marks_end = 0;
        for index in self.start..chars.len() {
            if index > self.start {
                if gaps[index] == Gap::BlankLine
                    || gaps[index] == Gap::Line && self.line_ends(index)
                    || gaps[index] != Gap::None && self.is_next_item(index)
                {
                    return index;
                }
                if self.letters.bytes(self.start..index + 1).len() > SENTENCE_BYTES {
                    let half = (self.start + index) / 2 + 1;
                    return (half..=index)
                        .rfind(|&i| gaps[i] != Gap::None || chars[i - 1] == '、')
                        .unwrap_or(index);
                }
            }
            self.has_japanese |= is_japanese(chars[index]);
            if index >= self.quotation.end
                && let Some(close) = self.closing_bracket(index)
            {
                self.quotation = index..close + 1;
            }
            if index >= marks_end && is_stop(chars[index]) {
                marks_end = self.past_stops(index);
                if let Some(end) = self.end_at(index..marks_end) {
                    return end;
                }
            }
        }
        chars.len()
    }
}
