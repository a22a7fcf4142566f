//! Sentences, in English, Japanese or both.

use std::ops::Range;

use super::english::lists::{self, Abbreviation};
use super::marks::{BRACKETS, footnote, is_closing, is_stop, item_number};
use super::whole::{self, count, starts_with};
use super::{Gap, Letters, Script, judgement};
use crate::limits::SENTENCE_BYTES;

/// A bracket that is not closed within so many bytes was left open by mistake.
pub(super) const QUOTATION_BYTES: usize = 900;

const POLITE_ENDINGS: [&str; 6] = ["です", "ます", "でした", "ました", "ません", "ください"];
/// What carries a Japanese sentence on after a quoted or exclaimed part.
const QUOTATIVES: [&str; 10] =
    ["とい", "とお", "とは", "との", "とか", "って", "など", "なんて", "みたい", "を"];

/// The sentences of a text, without the white space around them.
///
/// A blank line always ends one. A single line break does so only before a list item or when both
/// sides show that it is no hard wrap.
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

/// The search for the end of one sentence. It never looks before the start, so a stream can resume there.
struct Scan<'a> {
    letters: &'a Letters,
    start: usize,
    has_japanese: bool,
    /// The outermost brackets met last, both included.
    quotation: Range<usize>,
}

impl Scan<'_> {
    fn end(mut self) -> usize {
        let Letters { chars, gaps, .. } = self.letters;
        let mut marks_end = 0;
        for index in self.start..chars.len() {
            if index > self.start {
                if gaps[index] == Gap::BlankLine || (gaps[index] == Gap::Line && self.line_ends(index)) {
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
                marks_end = index + count(self.run(index), is_stop);
                if let Some(end) = self.end_at(index..marks_end) {
                    return end;
                }
            }
        }
        chars.len()
    }

    /// The next few letters, up to white space.
    fn run(&self, start: usize) -> &[char] {
        let Letters { chars, gaps, .. } = self.letters;
        let limit = chars.len().min(start + 40);
        &chars[start..(start + 1..limit).find(|&index| gaps[index] != Gap::None).unwrap_or(limit)]
    }

    fn gap(&self, index: usize) -> Gap {
        self.letters.gaps.get(index).copied().unwrap_or(Gap::BlankLine)
    }

    fn closing_bracket(&self, open: usize) -> Option<usize> {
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

    fn line_ends(&self, next: usize) -> bool {
        let before = &self.letters.chars[self.start..next];
        let (last, line) = (before[before.len() - 1], self.run(next));
        if matches!(line, ['-' | '*'] | ['•' | '●' | '■' | '※', ..]) && !last.is_ascii_digit() {
            return true;
        }
        // Alone, a number at the start of a line may be the end of a wrapped sentence.
        if self.is_item(next) && (last == ':' || self.is_item(self.start)) {
            return true;
        }
        if self.has_japanese {
            let is_polite =
                |ending: &&str| ending.chars().rev().eq(before.iter().rev().take(ending.len() / 3).copied());
            let is_closed =
                POLITE_ENDINGS.iter().any(is_polite) || (last == '」' && self.quotation.start == self.start);
            let starts_anew =
                line[0] == '「' || (line[0].is_alphanumeric() && Script::of(line[0]) != Script::Hiragana);
            return next >= self.quotation.end
                && ((is_closed && starts_anew) || (line[0] == '・' && before[0] == '・'));
        }
        // After a word such as "in" or "of", a capital may open a title.
        let word = self.word_before(next);
        let is_content = word.len() > 3 && !matches!(word, ['f', 'r', 'o', 'm'] | ['w', 'i', 't', 'h']);
        is_content && self.is_opener(next)
    }

    /// Whether a sentence with a judgement begins here: `?Kim early left`.
    fn is_judged(&self, start: usize) -> bool {
        let run = self.run(start);
        let marks = count(run, judgement::is_mark);
        marks > 0 && run.get(marks).is_some_and(|first| first.is_uppercase())
    }

    fn is_item(&self, start: usize) -> bool {
        item_number(self.run(start)).is_some() || self.letters.is_enclosed(start)
    }

    /// Whether the sentence so far is only the numbers of an item, as in `(1) a.`
    fn is_numbering(&self, end: usize) -> bool {
        let next = |&start: &usize| (start < end).then(|| Some(start + item_number(self.run(start))?))?;
        std::iter::successors(Some(self.start), next).take(4).any(|start| start == end)
    }

    /// The letters, digits and dots just before an index.
    fn word_before(&self, end: usize) -> &[char] {
        let chars = &self.letters.chars;
        let is_in_word = |&index: &usize| {
            let is_joined = index + 1 == end || self.gap(index + 1) == Gap::None;
            is_joined
                && (chars[index] == '.' || (chars[index].is_alphanumeric() && !is_japanese(chars[index])))
        };
        &chars[end - (self.start..end).rev().take(16).take_while(is_in_word).count()..end]
    }

    fn is_opener(&self, start: usize) -> bool {
        let run = self.run(start);
        let run = &run[count(run, |c| "\"'([".contains(c))..];
        let (word, after) = run.split_at(count(run, char::is_alphabetic));
        lists::is_opener(word) && after.first() != Some(&'.')
    }

    /// Where the sentence ends, if these stops end it.
    fn end_at(&self, stops: Range<usize>) -> Option<usize> {
        let chars = &self.letters.chars;
        let mut end = stops.end;
        // A straight quote right after 。 may as well open the next sentence.
        while self.gap(end) == Gap::None
            && end < stops.end + 8
            && is_closing(chars[end])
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

    /// Where the sentence ends if a footnote's number clings to its stop, as in text from a paper.
    fn past_footnote(&self, before: char, end: usize) -> Option<usize> {
        let run = self.run(end);
        let next = end + Some(footnote(run)).filter(|&length| length > 0 && self.gap(end) == Gap::None)?;
        let is_bare = run[0] != '[';
        let follows_word = before.is_lowercase() && lists::abbreviation(self.word_before(end - 1)).is_none();
        let ends = match self.letters.chars.get(next) {
            _ if self.has_japanese => !is_bare && end >= self.quotation.end,
            Some(first) => self.gap(next) != Gap::None && first.is_uppercase() && (follows_word || !is_bare),
            None => false,
        };
        ends.then_some(next)
    }

    fn ends_japanese(&self, stops: Range<usize>, next: usize) -> bool {
        let chars = &self.letters.chars;
        let (marks, after) = (&chars[stops.clone()], &chars[next..]);
        let is_ellipsis = marks != ['.'] && marks.iter().all(|&c| c == '.' || c == '…');
        if next < self.quotation.end || is_ellipsis || is_stop(after[0]) || "、,".contains(after[0]) {
            return false;
        }
        let is_quoted = next > stops.end;
        let is_kana = |index| after.get(index).is_some_and(|&c| Script::of(c) == Script::Hiragana);
        if !is_quoted && matches!(marks, ['。' | '.']) {
            // Some names end in a stop, and no sentence starts with their particle.
            let is_case =
                "がをの".contains(after[0]) && after.get(1).is_some_and(|&c| is_japanese(c)) && !is_kana(1);
            return !is_case || self.gap(next) != Gap::None;
        }
        let is_particle = "とのがはにでもや".contains(after[0]) && !is_kana(1);
        let goes_on = is_particle || QUOTATIVES.iter().any(|word| starts_with(after, word));
        let is_embedded = is_quoted && self.quotation.start > self.start && self.gap(next) != Gap::Line;
        let is_quotative = is_quoted && after[0] == 'と';
        !goes_on && !is_quotative && (!is_embedded || Script::of(after[0]) == Script::Latin)
    }

    fn ends_english(&self, stops: Range<usize>, next: usize) -> bool {
        let chars = &self.letters.chars;
        let (marks, first) = (&chars[stops.clone()], chars[next]);
        let word = self.word_before(stops.start);
        let is_whole_sentence = stops.start - word.len() == self.start;
        let is_spaced = self.gap(next) != Gap::None;
        if is_spaced && self.is_judged(next) {
            return true;
        }
        if is_stop(first) || ",;".contains(first) || (self.has_japanese && next < self.quotation.end) {
            return false;
        }
        if is_japanese(first) && !is_whole_sentence {
            // 「I ran.」と言った goes on, and so does Yahoo!の.
            let is_particle = "とのがはにでをもっ".contains(first) && (!is_spaced || next > stops.end);
            let is_attached = self.has_japanese && !is_spaced;
            return !is_particle && !is_attached && (marks != ['.'] || lists::abbreviation(word).is_none());
        }
        let is_run_on = word.len() > 2 && !word.contains(&'.') && marks == ['.'] && self.is_opener(next);
        if !is_spaced && !is_run_on {
            return false;
        }
        if (next > stops.end || next < self.quotation.end) && first.is_lowercase() {
            return false;
        }
        if marks.iter().any(|&c| c == '!' || c == '?') {
            return !word.iter().copied().eq("Yahoo".chars());
        }
        if marks != ['.'] {
            return first.is_uppercase() && !matches!(self.run(next), ['I'] | ['I', '\'', ..]);
        }
        if is_whole_sentence && word.len() <= 5 && word.iter().all(|&c| c.is_ascii_digit() || c == '.') {
            return false;
        }
        match lists::abbreviation(word).filter(|_| next == stops.end && self.gap(stops.start) == Gap::None) {
            None => true,
            Some(Abbreviation::Leading) => false,
            Some(Abbreviation::Numbering) => !first.is_ascii_digit(),
            // An I after a word in lower case is the pronoun, and no initial.
            Some(Abbreviation::Free) => {
                let is_pronoun = word == ['I'] && !is_whole_sentence && chars[stops.start - 2].is_lowercase();
                let is_numbering = word.len() == 1 && is_whole_sentence;
                !is_numbering && (is_pronoun || self.is_opener(next) || self.run(next) == ['I'])
            }
        }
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

fn is_japanese(c: char) -> bool {
    Script::of(c).is_japanese()
}
