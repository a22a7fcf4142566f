//! Where a sentence ends, given its stops: past closing marks, footnote marks and faces.

use std::ops::Range;

use super::scan::{Scan, is_japanese};
use crate::text::Gap;
use crate::text::english::lists;
use crate::text::marks::{footnote, is_closing, is_stop, item_number};
use crate::text::whole::{self, count, starts_with};

impl Scan<'_> {
    /// The dots of a spaced ellipsis belong together.
    pub fn past_stops(&self, first: usize) -> usize {
        let mut end = first + count(self.run(first), is_stop);
        let is_lone_dot =
            |at: usize| matches!(self.run(at), ['.'] | ['.', '"' | '\'' | ')' | ',' | '?' | '!', ..]);
        while end < first + 5
            && self.letters.chars[end - 1] == '.'
            && matches!(self.gap(end), Gap::Space | Gap::Line)
            && is_lone_dot(end)
        {
            end += count(self.run(end), is_stop);
        }
        end
    }

    /// Where the sentence ends, if these stops end it.
    pub fn end_at(&self, stops: Range<usize>) -> Option<usize> {
        let chars = &self.letters.chars;
        let mut end = stops.end;
        // A straight quote right after 。 may as well open the next sentence.
        while self.gap(end) == Gap::None
            && end < stops.end + 8
            && (is_closing(chars[end]) || self.closes_emphasis(end))
            && (chars[end] != '"' || end < self.quotation.end || self.gap(end + 1) != Gap::None)
        {
            end += 1;
        }
        if self.gap(end) == Gap::BlankLine {
            return Some(end);
        }
        let before = *chars[self.start..stops.start].last()?;
        if self.is_numbering(end) {
            return None;
        }
        if let Some(noted) = self.past_footnote(before, end) {
            return Some(noted);
        }
        let is_japanese_stop = chars[stops.clone()].contains(&'。')
            || (self.has_japanese && !before.is_ascii_alphanumeric())
            || (self.has_japanese && chars[stops.start] != '.' && is_japanese(chars[end]));
        let ends =
            if is_japanese_stop { self.ends_japanese(stops, end) } else { self.ends_english(stops, end) };
        ends.then(|| self.past_faces(end))
    }

    /// Markdown's stars and underscores, and the signs of a footnote. Before a letter they open something.
    fn closes_emphasis(&self, at: usize) -> bool {
        let run = self.run(at);
        let marks = count(run, |c| "*_~†‡".contains(c));
        let is_open = self.letters.chars[self.start..at].contains(&run[0]);
        marks > 0 && (marks == run.len() || is_open && self.has_japanese)
    }

    /// Whether the sentence so far is only the numbers of an item, as in `(1) a.`
    fn is_numbering(&self, end: usize) -> bool {
        let next = |&start: &usize| (start < end).then(|| Some(start + item_number(self.run(start))?))?;
        std::iter::successors(Some(self.past_bullet(self.start)), next).take(4).any(|start| start == end)
    }

    /// Where the sentence ends if a footnote's number clings to its stop, as in text from a paper.
    fn past_footnote(&self, before: char, end: usize) -> Option<usize> {
        let run = self.run(end);
        let near = &self.letters.chars[end..self.letters.len().min(end + 40)];
        let length = footnote(if run[0] == '[' { near } else { run });
        let is_bare = run[0] != '[';
        let clings =
            self.gap(end) == Gap::None || self.gap(end) == Gap::Space && !is_bare && self.is_cited(end);
        let next = end + Some(length).filter(|&length| length > 0 && clings)?;
        let follows_word = (before.is_lowercase() || is_closing(before))
            && lists::abbreviation(self.word_before(end - 1)).is_none();
        let ends = match self.letters.chars.get(next) {
            _ if self.has_japanese => !is_bare && end >= self.quotation.end,
            _ if !is_bare && self.gap(next) == Gap::BlankLine => true,
            Some(_) => {
                let is_capital = self.word_at(next).0.first().is_some_and(|first| first.is_uppercase());
                self.gap(next) != Gap::None && is_capital && (follows_word || !is_bare)
            }
            None => false,
        };
        ends.then_some(next)
    }

    /// Whether a number in brackets that follows a space is a citation, and not the next item of a list.
    fn is_cited(&self, at: usize) -> bool {
        let starts_with_number = self.letters.chars[self.start] == '[';
        let is_abbreviated = lists::abbreviation(self.word_before(at - 1)).is_some();
        self.run(at).get(1).is_some_and(char::is_ascii_digit)
            && !starts_with_number
            && !is_abbreviated
            && !self.has_japanese
    }

    /// Emoji and emoticons after the stop belong to the sentence that they comment on.
    fn past_faces(&self, stop: usize) -> usize {
        let mut end = stop;
        while self.gap(end) <= Gap::Space && end < stop + 40 {
            let run = self.run(end);
            match whole::face(run) {
                Some(length) => end += length,
                None if starts_with(run, "(笑)") => end += 3,
                None if matches!(run[0], '\u{1F1E6}'..='\u{1FAFF}' | '♪' | '♡' | '♥' | '☺' | '❤' | '✨') => {
                    end += 1
                }
                None => break,
            }
        }
        end
    }
}
