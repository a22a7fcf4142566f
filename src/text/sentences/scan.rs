//! What the search for a sentence's end can see.

use std::ops::Range;

use crate::text::english::lists;
use crate::text::marks::{BRACKETS, item_number};
use crate::text::whole::count;
use crate::text::{Gap, Letters, Script, judgement};

/// A bracket that is not closed within so many bytes was left open by mistake.
pub const QUOTATION_BYTES: usize = 900;

/// The search for the end of one sentence. It never looks before the start, so a stream can resume there.
pub struct Scan<'a> {
    pub letters: &'a Letters,
    pub start: usize,
    pub has_japanese: bool,
    /// The outermost brackets met last, both included.
    pub quotation: Range<usize>,
}

impl Scan<'_> {
    /// The next few letters, up to white space.
    pub fn run(&self, start: usize) -> &[char] {
        let Letters { chars, gaps, .. } = self.letters;
        let limit = chars.len().min(start + 40);
        &chars[start..(start + 1..limit).find(|&index| gaps[index] != Gap::None).unwrap_or(limit)]
    }

    pub fn gap(&self, index: usize) -> Gap {
        self.letters.gaps.get(index).copied().unwrap_or(Gap::BlankLine)
    }

    pub fn closing_bracket(&self, open: usize) -> Option<usize> {
        let chars = &self.letters.chars;
        let &(left, right) = BRACKETS.iter().find(|(left, _)| *left == chars[open])?;
        let is_near = |&index: &usize| {
            self.gap(index) != Gap::BlankLine && self.letters.bytes(open..index + 1).len() <= QUOTATION_BYTES
        };
        let mut depth = 1;
        (open + 1..).take_while(is_near).find(|&index| {
            depth += if chars[index] == right { -1 } else { i32::from(chars[index] == left) };
            depth == 0
        })
    }

    /// Whether a sentence with a judgement begins here: `?Kim early left`.
    pub fn is_judged(&self, start: usize) -> bool {
        let run = self.run(start);
        let marks = count(run, judgement::is_mark);
        marks > 0 && run.get(marks).is_some_and(|first| first.is_uppercase())
    }

    pub fn past_bullet(&self, start: usize) -> usize {
        let is_bullet = "•●■⁃◦▪‣".contains(self.letters.chars[start]) && start + 1 < self.letters.len();
        start + usize::from(is_bullet)
    }

    pub fn is_item(&self, start: usize) -> bool {
        item_number(self.run(start)).is_some() || self.letters.is_enclosed(start)
    }

    /// The letters, digits and dots just before an index.
    pub fn word_before(&self, end: usize) -> &[char] {
        let chars = &self.letters.chars;
        let is_in_word = |&index: &usize| {
            let is_joined = index + 1 == end || self.gap(index + 1) == Gap::None;
            is_joined
                && (chars[index] == '.' || (chars[index].is_alphanumeric() && !is_japanese(chars[index])))
        };
        &chars[end - (self.start..end).rev().take(16).take_while(is_in_word).count()..end]
    }

    /// The letters of the word that starts here, past any quote or emphasis, and the rest of its run.
    pub fn word_at(&self, start: usize) -> (&[char], &[char]) {
        let run = self.run(start);
        let run = &run[count(run, |c| "\"'([*_".contains(c))..];
        run.split_at(count(run, char::is_alphabetic))
    }

    /// Where the run after this one starts, on the same line or the next.
    pub fn next_run(&self, start: usize) -> Option<usize> {
        let next = start + self.run(start).len();
        matches!(self.gap(next), Gap::Space | Gap::Line).then_some(next)
    }

    /// Whether a word starts here that has its capital only at the start of a sentence.
    pub fn is_opener(&self, start: usize) -> bool {
        let (word, after) = self.word_at(start);
        lists::is_opener(word) && after.first() != Some(&'.')
    }

    /// The same, or an ordinary word with a capital, unless another capital makes it part of a title.
    pub fn starts_anew(&self, start: usize) -> bool {
        let is_capitalised = |word: &[char]| matches!(word, [first, second, ..] if first.is_uppercase() && second.is_lowercase());
        let (word, after) = self.word_at(start);
        let is_title =
            after.is_empty() && self.next_run(start).is_some_and(|next| is_capitalised(self.word_at(next).0));
        self.is_opener(start) || is_capitalised(word) && lists::is_ordinary(word) && !is_title
    }
}

pub fn is_japanese(c: char) -> bool {
    Script::of(c).is_japanese()
}
