//! Whether a Japanese stop ends its sentence.

use std::ops::Range;

use super::scan::{Scan, is_japanese};
use crate::text::marks::is_stop;
use crate::text::whole::starts_with;
use crate::text::{Gap, Script};

/// What carries a Japanese sentence on after a quoted or exclaimed part.
const QUOTATIVES: [&str; 10] =
    ["とい", "とお", "とは", "との", "とか", "って", "など", "なんて", "みたい", "を"];

impl Scan<'_> {
    pub fn ends_japanese(&self, stops: Range<usize>, next: usize) -> bool {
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
}
