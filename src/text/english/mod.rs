//! English words, split as the English Web Treebank of Universal Dependencies splits them.

mod hyphenation;
pub(super) mod lists;

use std::ops::Range;

use super::whole::{self, count, starts_with};
use super::{Letters, Script};
pub use hyphenation::rejoin;
use lists::Abbreviation;

const CLITICS: [&str; 7] = ["n't", "'s", "'m", "'d", "'re", "'ve", "'ll"];
const ELIDED: [&str; 6] = ["'em", "'til", "'cause", "'n'", "'bout", "'tis"];
const CANNOT_BE_OWNED: &str =
    "a an the not been so too just in on at about my gonna because also always never";
const UNITS: &str = "am pm k m mm cm km kg g mg ml lb lbs oz ft mph kb mb gb tb hz mhz ghz \
    min mins hr hrs h yr yrs day days year years month months week weeks hour hours million bn";
/// Groups of digits in a telephone number or a postal code.
const DIGIT_GROUPS: [&[usize]; 7] =
    [&[1, 4], &[1, 3, 3, 4], &[3, 3, 4], &[3, 4], &[5, 4], &[4, 2, 2], &[2, 2, 4]];

/// The words of a sentence.
pub fn words(sentence: &str) -> Vec<Range<usize>> {
    let letters = Letters::new(sentence);
    let last_word = letters.chars.iter().rposition(|c| !"\"')]".contains(*c));
    let mut words = Vec::new();
    let mut lengths = Vec::new();
    let mut is_quoted = false;
    let mut runs = letters.runs().peekable();
    while let Some(run) = runs.next() {
        let mut start = run.start;
        while start < run.end {
            let place = Place {
                before: letters.chars[run.start..start].last().copied(),
                rest: &letters.chars[start..run.end],
                next: runs.peek().map_or(&[], |next| &letters.chars[next.clone()]),
                is_quoted,
                to_last: last_word.and_then(|last| last.checked_sub(start)),
            };
            place.split(&mut lengths);
            if lengths == [1] && letters.chars[start] == '\'' {
                is_quoted = place.before.is_none_or(|c| !is_in_word(c) && !".,!?".contains(c));
            }
            for length in lengths.drain(..) {
                words.push(letters.bytes(start..start + length));
                start += length;
            }
        }
    }
    words
}

/// Where a word starts.
struct Place<'a> {
    /// The letter before, unless that is white space.
    before: Option<char>,
    /// The letters up to the next white space.
    rest: &'a [char],
    /// The letters after that white space, up to the one after.
    next: &'a [char],
    /// How far it is to the sentence's last letter, closing marks aside.
    to_last: Option<usize>,
    /// Whether a single quotation mark is open.
    is_quoted: bool,
}

impl Place<'_> {
    /// Adds the length of the next word, or of each word of a contraction.
    fn split(&self, lengths: &mut Vec<usize>) {
        let rest = self.rest;
        let kept = whole::address(rest)
            .or_else(|| whole::face(rest))
            .or_else(|| self.abbreviation())
            .or_else(|| self.dropped_g());
        let kept = kept.or_else(|| self.before.is_none_or(|c| !is_in_word(c)).then(|| whole::path(rest))?);
        if let Some(stem) = self.missing_apostrophe().filter(|_| kept.is_none()) {
            return lengths.extend([stem, word(rest) - stem]);
        }
        match kept.or_else(|| number(rest)) {
            Some(length) => lengths.push(length),
            None if is_in_word(rest[0]) => contraction(&rest[..word(rest)], lengths),
            None if is_japanese(rest[0]) => lengths.push(count(rest, is_japanese)),
            None => lengths.push(self.marks()),
        }
    }

    /// The length of the stem, if the next word shows that `its` or `your` stands for a contraction.
    fn missing_apostrophe(&self) -> Option<usize> {
        let (_, stem) = [("its", 2), ("your", 3)].into_iter().find(|(word, _)| is_spelt(self.rest, word))?;
        CANNOT_BE_OWNED.split(' ').any(|word| is_spelt(self.next, word)).then_some(stem)
    }

    /// `singin'`, unless the mark closes a quotation.
    fn dropped_g(&self) -> Option<usize> {
        let length = count(self.rest, |c| c.is_ascii_alphabetic());
        let (word, after) = self.rest.split_at(length);
        let is_marked = after.first() == Some(&'\'') && !after.get(1).is_some_and(|&c| is_in_word(c));
        (length > 3 && is_marked && is_spelt(&word[length - 2..], "in") && !self.is_quoted)
            .then_some(length + 1)
    }

    fn abbreviation(&self) -> Option<usize> {
        let rest = &self.rest[..self.rest.len().min(16)];
        if let ['w' | 'b', '/', 'o' | 'c', after @ ..] | ['w', '/', after @ ..] = rest
            && !after.first().is_some_and(|&c| is_in_word(c))
        {
            return Some(rest.len() - after.len());
        }
        let dotted = &rest[..count(rest, |c| c.is_ascii_alphabetic() || c == '.')];
        if !dotted.contains(&'.') {
            return None;
        }
        let ends = (1..=dotted.len()).rev().filter(|&end| dotted.get(end).is_none_or(|&c| c == '.'));
        ends.into_iter().find_map(|end| {
            // A stop inside a sentence is an abbreviation's.
            let is_inside =
                end + 1 == self.rest.len() && self.next.first().is_some_and(|c| c.is_alphanumeric());
            let unlisted = (is_inside && lists::may_be_shortened(&rest[..end])).then_some(Abbreviation::Free);
            let sort = lists::abbreviation(&rest[..end]).or(unlisted)?;
            // The sentence keeps its own full stop, and an ellipsis its first dot.
            let has_stop =
                end < dotted.len() && self.to_last != Some(end) && !starts_with(&rest[end..], "...");
            let is_numbered =
                self.rest.iter().skip(end + 1).chain(self.next).take(3).any(char::is_ascii_digit);
            match has_stop {
                true => (sort != Abbreviation::Numbering || is_numbered).then_some(end + 1),
                false => rest[..end].contains(&'.').then_some(end),
            }
        })
    }

    /// Punctuation and symbols, and the few words that start with one.
    fn marks(&self) -> usize {
        let rest = self.rest;
        let is_free = !self.before.is_some_and(|c| is_in_word(c) || c == '.');
        let digits = count(&rest[1..rest.len().min(20)], |c| c.is_ascii_digit());
        let ends_at = |length: usize| !rest.get(length).is_some_and(|&c| is_in_word(c));
        let listed = |list: &[&str]| {
            let is_here = |word: &&&str| word.len() <= rest.len() && is_spelt(&rest[..word.len()], word);
            list.iter().filter(is_here).map(|word| word.len()).find(|&length| ends_at(length))
        };
        match rest[0] {
            '.' if is_free && digits > 0 => 1 + digits,
            '.' | '…' | '!' | '?' => count(rest, |c| matches!(c, '.' | '…' | '!' | '?')),
            '\'' if is_free && digits == 2 && !rest[3..].starts_with(&['\'']) => 1 + word(&rest[1..]),
            '\'' => {
                // A letter in quotes, as in 's', is no clitic.
                let is_unquoted = |length: &usize| rest.get(*length) != Some(&'\'');
                let word = listed(&CLITICS).or_else(|| listed(&ELIDED)).filter(is_unquoted);
                word.unwrap_or(if rest.get(1) == Some(&'\'') { 2 } else { 1 })
            }
            '@' | '#' if is_free && rest.get(1).is_some_and(char::is_ascii_alphabetic) => {
                1 + word(&rest[1..])
            }
            '-' | '=' => count(rest, |c| c == '-' || c == '='),
            mark @ ('*' | '_' | '+' | '<' | '>' | '~' | '#' | '$' | '/' | ',' | '—') => {
                count(rest, |c| c == mark)
            }
            _ => 1,
        }
    }
}

fn is_in_word(c: char) -> bool {
    matches!(Script::of(c), Script::Latin | Script::Digit | Script::Foreign) || (c.is_numeric() && c != '〇')
}

fn is_japanese(c: char) -> bool {
    Script::of(c).is_japanese()
}

fn is_spelt(word: &[char], lowercase: &str) -> bool {
    word.iter().map(char::to_ascii_lowercase).eq(lowercase.chars())
}

/// A number, date, time or telephone number, with an ending such as `th` but without a unit.
fn number(chars: &[char]) -> Option<usize> {
    let digits = |start: usize| chars.get(start..).map_or(0, |rest| count(rest, |c| c.is_ascii_digit()));
    let mut end = Some(digits(0)).filter(|&length| length > 0)?;
    let grouped = |groups: &&[usize]| {
        let past = groups.iter().try_fold(0, |start, &length| {
            ((start == 0 || chars.get(start - 1) == Some(&'-')) && digits(start) == length)
                .then_some(start + length + 1)
        });
        // 500-1000 is a range.
        past.map(|past| past - 1).filter(|&end| groups.len() > 2 || chars[end - 2..end] != ['0', '0'])
    };
    if let Some(end) = DIGIT_GROUPS.iter().find_map(grouped) {
        return Some(end);
    }
    while let (Some('.' | ':' | '/'), length @ 1..) | (Some(','), length @ 3) =
        (chars.get(end), digits(end + 1))
    {
        end += 1 + length;
    }
    let ending = &chars[end..end + count(&chars[end..], is_in_word)];
    Some(match &chars[end..] {
        ['\'', 's', ..] if chars[end - 1] == '0' && matches!(end, 2 | 4) => end + 2,
        ['_', next, ..] if is_in_word(*next) => end + 1 + word(&chars[end + 1..]),
        _ if ending.is_empty() || UNITS.split(' ').any(|unit| is_spelt(ending, unit)) => end,
        [_, '.', 'm' | 'M', ..] => end,
        _ => end + ending.len(),
    })
}

/// Letters and digits, with the marks that may stand inside a word.
fn word(chars: &[char]) -> usize {
    let (mut start, mut end) = (0, count(chars, is_in_word));
    while let [mark, after @ ..] = &chars[end..] {
        let (left, right) = (&chars[start..end], &after[..count(after, is_in_word)]);
        let is_short = |part: &[char]| part.len() == 1 || (part.len() == 2 && part[0].is_uppercase());
        let joins = !right.is_empty()
            && match mark {
                '\'' | '_' | '·' => true,
                '-' => lists::is_prefix(left),
                '&' => is_short(left) && is_short(right),
                '.' => left.last().is_some_and(char::is_ascii_digit) && right[0].is_ascii_digit(),
                _ => false,
            };
        if !joins {
            break;
        }
        (start, end) = (end + 1, end + 1 + right.len());
    }
    end
}

/// Adds the lengths of a word's stem and clitics.
fn contraction(mut word: &[char], lengths: &mut Vec<usize>) {
    if let Some(parts) = lists::fused(word) {
        return lengths.extend(parts);
    }
    let ends_in = |word: &[char], clitic: &str| {
        word.len() > clitic.len() && is_spelt(&word[word.len() - clitic.len()..], clitic)
    };
    while let Some(clitic) = CLITICS.iter().find(|clitic| ends_in(word, clitic)) {
        lengths.push(clitic.len());
        word = &word[..word.len() - clitic.len()];
    }
    lengths.push(word.len());
    lengths.reverse();
}
