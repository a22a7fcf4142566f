//! Text as a row of graphemes, each seen as one normalised character.
//!
//! All splitting is decided on this view, which is why width, composition, the shape of quotes and
//! invisible characters make no difference, and why no grapheme can be split.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::normalize::{is_invisible, is_settled, normalize, ruby};
use super::wrap::is_line_break;

/// The white space before a letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Line,
    BlankLine,
}

/// The graphemes of a text, without its white space.
#[derive(Default)]
pub struct Letters {
    pub chars: Vec<char>,
    pub gaps: Vec<Gap>,
    spans: Vec<Range<usize>>,
    /// The letters that were typed as a number in a circle or in brackets, such as ① or ⑴.
    enclosed: Vec<usize>,
}

impl Letters {
    pub fn new(text: &str) -> Self {
        let mut letters = Self::default();
        let mut rest = text;
        while let Some(start) = rest.find(|c: char| !c.is_whitespace()) {
            let (space, visible) = rest.split_at(start);
            let (run, after) = visible.split_at(visible.find(char::is_whitespace).unwrap_or(visible.len()));
            letters.push_run(run, text.len() - visible.len(), gap(space));
            rest = after;
        }
        letters
    }

    fn push_run(&mut self, run: &str, offset: usize, mut gap: Gap) {
        let first = self.len();
        let (mut start, mut end) = (0, 0);
        while end < run.len() {
            let (length, seen) = first_grapheme(&run[end..]);
            end += length;
            if seen.is_some_and(|c| Script::of(c) == Script::Kanji) {
                let is_whole = |length: &usize| {
                    run[end + length..]
                        .chars()
                        .next()
                        .is_none_or(|c| is_settled(c) || "，．！？「」（）".contains(c))
                };
                end += ruby(&run[end..]).filter(is_whole).unwrap_or(0);
            }
            // What cannot be seen goes with the letter before it, or else with the one after.
            if seen.is_none() && self.len() > first {
                self.spans.last_mut().expect("the run has a letter").end = offset + end;
                start = end;
            } else if seen.is_some() || end == run.len() {
                if run[start..].starts_with(|c| matches!(c, '①'..='⒛')) {
                    self.enclosed.push(self.len());
                }
                self.chars.push(seen.unwrap_or(char::REPLACEMENT_CHARACTER));
                self.gaps.push(std::mem::replace(&mut gap, Gap::None));
                self.spans.push(offset + start..offset + end);
                start = end;
            }
        }
    }

    pub fn len(&self) -> usize {
        self.chars.len()
    }

    pub fn is_enclosed(&self, letter: usize) -> bool {
        self.enclosed.binary_search(&letter).is_ok()
    }

    /// The bytes that some letters, at least one, take in the text.
    pub fn bytes(&self, letters: Range<usize>) -> Range<usize> {
        self.spans[letters.start].start..self.spans[letters.end - 1].end
    }

    /// The stretches of letters between white space.
    pub fn runs(&self) -> impl Iterator<Item = Range<usize>> {
        self.runs_where(|index| self.gaps[index] == Gap::None)
    }

    /// Like [`Self::runs`], but a line break inside Japanese is a hard wrap, which may fall anywhere.
    pub fn unwrapped_runs(&self) -> impl Iterator<Item = Range<usize>> {
        self.runs_where(|index| match self.gaps[index] {
            Gap::Line => self.chars[index - 1..=index].iter().all(|&c| Script::of(c).is_japanese()),
            gap => gap == Gap::None,
        })
    }

    fn runs_where(&self, is_joined: impl Fn(usize) -> bool) -> impl Iterator<Item = Range<usize>> {
        let ends = (1..=self.len()).filter(move |&index| index == self.len() || !is_joined(index));
        ends.scan(0, |start, end| Some(std::mem::replace(start, end)..end))
    }
}

fn gap(space: &str) -> Gap {
    match space {
        "" => Gap::None,
        " " => Gap::Space,
        _ if space.contains('\u{2029}') => Gap::BlankLine,
        _ => match space.matches(is_line_break).count() - space.matches("\r\n").count() {
            0 => Gap::Space,
            1 => Gap::Line,
            _ => Gap::BlankLine,
        },
    }
}

/// Its length in bytes, and the character that stands for it unless it is invisible.
fn first_grapheme(run: &str) -> (usize, Option<char>) {
    let mut chars = run.chars();
    if let Some(c) = chars.next().filter(|&c| is_settled(c) && chars.next().is_none_or(is_settled)) {
        return (c.len_utf8(), Some(c));
    }
    let mut graphemes = run.graphemes(true);
    let first = graphemes.next().unwrap_or(run);
    // A voicing mark typed by itself belongs to the kana before it.
    let is_voiced = first.starts_with(is_kana) && run[first.len()..].starts_with(['゛', '゜']);
    let mark = is_voiced.then(|| graphemes.next()).flatten();
    let grapheme = &run[..first.len() + mark.map_or(0, str::len)];
    let seen = grapheme.chars().find(|&c| !is_invisible(c)).map(|typed| {
        let normal = normalize(grapheme);
        // ™ and ㈱ are symbols, however they are spelt out; … is as good as its dots.
        let is_spelt_out = normal.graphemes(true).nth(1).is_some() && !typed.is_alphabetic();
        normal.chars().next().filter(|_| !is_spelt_out).unwrap_or(typed)
    });
    (grapheme.len(), seen)
}

fn is_kana(c: char) -> bool {
    matches!(Script::of(c), Script::Hiragana | Script::Katakana)
}

/// The sort of a normalised character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    Hiragana,
    Katakana,
    Kanji,
    Latin,
    Digit,
    /// A letter of any other script.
    Foreign,
    Symbol,
}

impl Script {
    pub fn of(c: char) -> Self {
        match c {
            'a'..='z' | 'A'..='Z' => Self::Latin,
            '0'..='9' => Self::Digit,
            'ぁ'..='ゖ' | 'ゝ' | 'ゞ' => Self::Hiragana,
            'ァ'..='ヺ' | 'ー'..='ヾ' | 'ㇰ'..='ㇿ' => Self::Katakana,
            '々'..='〇' | '\u{3400}'..='\u{4DBF}' | '\u{4E00}'..='\u{9FFF}' => Self::Kanji,
            '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{3FFFF}' => Self::Kanji,
            // Some emoji, such as 🅰, count as alphabetic.
            _ if !c.is_alphabetic() || c >= '\u{1F000}' => Self::Symbol,
            '\u{C0}'..='\u{2FF}' | '\u{1E00}'..='\u{1EFF}' => Self::Latin,
            _ => Self::Foreign,
        }
    }

    pub fn is_japanese(self) -> bool {
        matches!(self, Self::Hiragana | Self::Katakana | Self::Kanji)
    }
}
