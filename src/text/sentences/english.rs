//! Whether an English stop ends its sentence, by the words on both sides of it.

use std::ops::Range;

use super::scan::{Scan, is_japanese};
use crate::text::Gap;
use crate::text::english::lists::{self, Abbreviation};
use crate::text::marks::is_stop;

impl Scan<'_> {
    pub fn ends_english(&self, stops: Range<usize>, next: usize) -> bool {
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
        if !is_spaced && !self.is_run_on(word, marks, next) {
            return false;
        }
        if (next > stops.end || next < self.quotation.end) && first.is_lowercase() {
            return false;
        }
        if next > stops.end && "\"'".contains(chars[next - 1]) && marks != ['.'] && self.is_speech_tag(next) {
            return false;
        }
        if marks.iter().any(|&c| c == '!' || c == '?') {
            return !word.iter().copied().eq("Yahoo".chars());
        }
        if marks != ['.'] {
            let is_editorial = chars[next - 1] == ']';
            let is_unfinished = marks.len() < 4 && lists::leads_on(word);
            return !is_editorial
                && !is_unfinished
                && first.is_uppercase()
                && !matches!(self.run(next), ['I'] | ['I', '\'', ..]);
        }
        if is_whole_sentence && word.len() <= 5 && word.iter().all(|&c| c.is_ascii_digit() || c == '.') {
            return false;
        }
        match lists::abbreviation(word).filter(|_| next == stops.end && self.gap(stops.start) == Gap::None) {
            None => {
                next > stops.end
                    || !self.goes_on_after(word, stops.start, next) && chars[stops.start - 1] != '°'
            }
            Some(Abbreviation::Leading) => false,
            Some(Abbreviation::Numbering) => {
                !self.run(next).iter().take(3).any(char::is_ascii_digit)
                    && !self.run(next).iter().all(|c| "IVX,.".contains(*c) && self.run(next) != ['I'])
            }
            Some(Abbreviation::Free) => {
                // An I that follows no name is the pronoun or a numeral, and no initial.
                let is_pronoun = word == ['I'] && !is_whole_sentence && {
                    let before = self.word_before(stops.start - 1);
                    before.first().is_some_and(|c| c.is_lowercase()) || lists::is_ordinary(before)
                };
                let is_numbering = word.len() == 1 && is_whole_sentence;
                let is_new = self.starts_anew(next) || self.run(next) == ['I'];
                !is_numbering && (is_pronoun || is_new || self.is_name_after_time(word, stops.start, next))
            }
        }
    }

    /// *It is at 3 p.m. Ada will speak*, but not *At 3 p.m. Ada will speak* or *at 3 p.m. Monday*.
    fn is_name_after_time(&self, word: &[char], stop: usize, next: usize) -> bool {
        let is_time = matches!(word, ['a' | 'p' | 'A' | 'P', '.', 'm' | 'M']);
        let words_before = (self.start + 1..stop).filter(|&at| self.gap(at) != Gap::None).count();
        let following = self.word_at(next).0;
        let is_name =
            matches!(following, [first, second, ..] if first.is_uppercase() && second.is_lowercase());
        is_time && words_before > 3 && is_name && !lists::dates_a_time(following)
    }

    /// `said` and its speaker follow a quotation: *"Why?" Old Tom asked.*
    fn is_speech_tag(&self, start: usize) -> bool {
        let runs: Vec<_> = std::iter::successors(Some(start), |&run| self.next_run(run)).take(5).collect();
        let is_name = |run: &&usize| self.letters.chars[**run].is_uppercase();
        let names = runs.iter().take_while(is_name).count();
        let is_owner = names > 0 && self.run(runs[names - 1]).ends_with(&['\'', 's']);
        let speaker = names + usize::from(is_owner);
        let Some(&verb) = runs.get(speaker).filter(|_| speaker > 0) else { return false };
        let (word, after) = self.word_at(verb);
        // With a clause of its own, the verb reports that.
        let has_clause = after.is_empty()
            && runs.get(speaker + 1).is_some_and(|&next| {
                let word = String::from_iter(self.word_at(next).0);
                self.letters.chars[next] == '"'
                    || "that the a he she it they nothing no if whether".split(' ').any(|it| it == word)
            });
        let is_pronoun = self.is_opener(start)
            && !"He She They We".split(' ').any(|it| it.chars().eq(self.word_at(start).0.iter().copied()));
        lists::is_reporting(word) && !has_clause && !is_pronoun
    }

    /// A sentence may start without a space: *Is it?Yes*. Not so in an address or in code.
    fn is_run_on(&self, word: &[char], marks: &[char], next: usize) -> bool {
        let start =
            (self.start..next).rev().take(80).find(|&at| self.gap(at) != Gap::None).unwrap_or(self.start);
        let around = self.letters.chars[start..next].iter().take(80).chain(self.run(next));
        let is_code = around.clone().any(|c| "/=@_(".contains(*c));
        let is_word = !word.contains(&'.')
            && word.len() > usize::from(marks == ['.'])
            && (word.iter().all(|c| c.is_alphabetic()) || word.iter().all(char::is_ascii_digit));
        let (following, after) = self.word_at(next);
        let is_name = matches!(following, [first, _, _, last, ..] if first.is_uppercase() && last.is_lowercase())
            && after.is_empty()
            && word.iter().all(|c| c.is_lowercase())
            && self.next_run(next).is_some();
        let is_capital = self.letters.chars[next].is_uppercase();
        let is_title =
            is_capital && after == ['.'] && lists::abbreviation(following) == Some(Abbreviation::Leading);
        let follows = match marks {
            ['.'] if word.len() > 3 && is_title => true,
            ['.'] => self.is_opener(next) || lists::is_ordinary(word) && (is_name || self.starts_anew(next)),
            _ => !marks.contains(&'.') && !marks.contains(&'…') && is_capital,
        };
        is_word && !is_code && follows
    }

    /// Whether the word before a full stop is an abbreviation that no list has, and the sentence goes on.
    fn goes_on_after(&self, word: &[char], stop: usize, next: usize) -> bool {
        let (first, (following, after)) = (self.letters.chars[next], self.word_at(next));
        let is_short = |word| lists::may_be_shortened(word) || lists::abbreviation(word).is_some();
        let start = stop - word.len();
        let is_second = start > self.start + 1 && self.letters.chars[start - 1] == '.';
        let is_chained = after.first() == Some(&'.')
            && first.is_uppercase()
            && (is_short(following) || following.len() <= 5 && !self.starts_anew(next));
        // People who write without capitals do so throughout.
        let uses_capitals = self.letters.chars[self.start].is_uppercase();
        let continues = first.is_lowercase() && uses_capitals
            || first.is_ascii_digit() && !self.is_item(next)
            || is_chained
            || self.is_label(next)
            || word.iter().all(|c| c.is_lowercase()) && self.follows_number(start) && !self.starts_anew(next);
        let is_candidate = lists::may_be_shortened(word)
            || lists::leads_on(following) && first.is_lowercase() && !lists::is_ordinary(word)
            || is_second && word.len() <= 7 && word.first().is_some_and(|c| c.is_uppercase());
        // *Yeah. Sure.* is two sentences: a chain at the start must lead on to more.
        let leads_on = self
            .next_run(next)
            .is_some_and(|third| !self.starts_anew(third) && self.word_at(third).0 != following);
        let is_exclaimed = start == self.start
            && is_chained
            && (following == word || lists::is_ordinary(following) || !leads_on);
        is_candidate && continues && !is_subject(following) && !is_exclaimed
    }

    /// Whether a word and its number start here, as in *Suppl. Table S4*.
    fn is_label(&self, start: usize) -> bool {
        let is_number = |run: &[char]| matches!(run, [letter, digit, ..] if letter.is_uppercase() && digit.is_ascii_digit());
        self.next_run(start).is_some_and(|next| is_number(self.run(next)))
    }

    /// Whether the word that starts here may be a unit: *1 tsp. Dijon mustard*.
    fn follows_number(&self, start: usize) -> bool {
        start > self.start && self.letters.chars[start - 1].is_ascii_digit()
    }
}

fn is_subject(word: &[char]) -> bool {
    "i he she it we they you there this".split(' ').any(|pronoun| pronoun.chars().eq(word.iter().copied()))
}
