//! The ends that no stop marks: those of items, headings and other lines.

use super::scan::{Scan, is_japanese};
use crate::text::english::lists;
use crate::text::marks::{is_stop, item_number};
use crate::text::whole::count;
use crate::text::{Gap, Script};

const POLITE_ENDINGS: [&str; 6] = ["です", "ます", "でした", "ました", "ません", "ください"];
/// Letters in a heading.
const HEADING: usize = 60;

impl Scan<'_> {
    pub fn line_ends(&self, next: usize) -> bool {
        let before = &self.letters.chars[self.start..next];
        let (last, line) = (before[before.len() - 1], self.run(next));
        if matches!(line, ['-' | '*'] | ['•' | '●' | '■' | '※', ..]) && !last.is_ascii_digit() {
            return true;
        }
        if self.is_heading(next)
            || self.is_judged(next) && line.last() != Some(&'*')
            || line.iter().all(|&c| c == '#')
        {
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

    /// A line of its own, which no hard wrap would have left so short.
    fn is_heading(&self, next: usize) -> bool {
        let line = &self.letters.chars[self.start..next];
        let starts_line = self.gap(self.start) >= Gap::Line || self.start == 0 && self.gap(0) == Gap::None;
        if !starts_line || line.len() > HEADING || (self.start + 1..next).any(|at| self.gap(at) == Gap::Line)
        {
            return false;
        }
        if line[0] == '#' && self.run(self.start).iter().all(|&c| c == '#') {
            return true;
        }
        let following = (next + 1..next + 3 * HEADING).take_while(|&at| self.gap(at) < Gap::Line).count() + 1;
        let (last, first) = (line[line.len() - 1], self.letters.chars[next]);
        if ",、;-–—(「".contains(last) || is_stop(last) || is_stop(first) {
            return false;
        }
        let is_short = following >= (2 * line.len()).max(line.len() + 12);
        if self.has_japanese {
            let is_phrase =
                Script::of(last) != Script::Hiragana && !line.iter().any(|&c| "がはを、".contains(c));
            let is_clause = line.iter().any(|&c| "がを、".contains(c));
            return next >= self.quotation.end
                && (is_short && !is_clause || is_phrase && following > line.len() + 5);
        }
        let word = self.word_before(next);
        let mut starts = (self.start..next).filter(|&at| at == self.start || self.gap(at) != Gap::None);
        let is_title = starts.all(|at| !self.letters.chars[at].is_lowercase() || self.run(at).len() <= 3);
        let is_capital =
            is_japanese(first) || self.word_at(next).0.first().is_some_and(|first| first.is_uppercase());
        !lists::leads_on(word)
            && is_capital
            && (is_short || self.starts_anew(next) || is_title && following > line.len() + 5)
    }

    /// Whether the sentence is an item of a list, and the next item starts here: `1) Wash it 2) Dry it`.
    pub fn is_next_item(&self, next: usize) -> bool {
        let (own, other) = (self.past_bullet(self.start), self.past_bullet(next));
        if own > self.start {
            return other > next;
        }
        let label = |start: usize| Some(&self.run(start)[..item_number(self.run(start))?]);
        let (Some(label), Some(following)) =
            (label(own), label(next).filter(|_| self.gap(next) == Gap::Space))
        else {
            return false;
        };
        let (place, spelt) = (count(label, |c| c == '('), String::from_iter(label));
        let counter = String::from_iter(label[place..].iter().take_while(|c| c.is_alphanumeric()));
        let successor = match (counter.parse::<u32>(), counter.as_bytes()) {
            (Ok(number), _) => (number + 1).to_string(),
            (_, &[letter]) => char::from(letter + 1).to_string(),
            _ => return false,
        };
        let has_text = self.next_run(next).is_some_and(|text| self.letters.chars[text].is_uppercase());
        has_text
            && next > own + label.len()
            && String::from_iter(following) == spelt.replacen(&counter, &successor, 1)
    }
}
