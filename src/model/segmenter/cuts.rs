//! What the text itself says about where words end, before any model.

use std::ops::Range;

use crate::text::{Letters, Script, whole};

/// A place between letters.
#[derive(Clone, Copy, PartialEq)]
pub enum Cut {
    Free,
    Forced,
    Forbidden,
}

/// The letters that the lattice is built on: those of the text, less the marks that draw out a vowel.
#[derive(Default)]
pub struct Marked {
    pub chars: Vec<char>,
    /// One for each place, from before the first letter to after the last.
    pub cuts: Vec<Cut>,
    /// For each place, its index among the letters of the text.
    pub places: Vec<usize>,
}

impl Marked {
    /// White space cuts, but for a hard wrap. Addresses, faces, numbers and words of other scripts are whole.
    pub fn new(letters: &Letters) -> Self {
        let mut marked = Self::default();
        for run in letters.unwrapped_runs() {
            let (mut start, mut cut) = (run.start, Cut::Forced);
            while start < run.end {
                let rest = &letters.chars[start..run.end];
                let alone =
                    whole::address(rest).or_else(|| whole::face(rest)).or_else(|| whole::initials(rest));
                let end = start + alone.unwrap_or_else(|| unbroken(rest));
                marked.push(letters, start..end, if alone.is_some() { Cut::Forced } else { cut });
                (start, cut) = (end, if alone.is_some() { Cut::Forced } else { Cut::Free });
                // すごーい is looked up as すごい.
                if Script::of(letters.chars[end - 1]) == Script::Hiragana {
                    start += drawl(letters.chars[end - 1], &letters.chars[end..run.end]);
                }
            }
        }
        marked.cuts.push(Cut::Forced);
        marked.places.push(letters.len());
        marked
    }

    fn push(&mut self, letters: &Letters, range: Range<usize>, cut: Cut) {
        self.chars.extend(&letters.chars[range.clone()]);
        self.cuts.push(cut);
        self.cuts.resize(self.chars.len(), Cut::Forbidden);
        self.places.extend(range);
    }
}

/// The length of the marks or repeated vowels that draw out the hiragana before them. In 三つ~五つ the wave means "to".
fn drawl(before: char, chars: &[char]) -> usize {
    if let Some(&vowel @ ('あ' | 'い' | 'う' | 'え' | 'お')) = chars.first() {
        let length = whole::count(chars, |c| c == vowel);
        let is_last = chars.get(length).is_none_or(|&c| Script::of(c) == Script::Symbol);
        // An adjective keeps its own い, and かわいいいぬ has three that are all its own.
        let is_drawn =
            if vowel == 'い' { before == 'い' && length >= 3 - usize::from(is_last) } else { length >= 3 };
        return if is_drawn { length } else { 0 };
    }
    let length = whole::count(chars, |c| c == 'ー' || c == '~');
    let is_range = chars.first() == Some(&'~')
        && chars.get(length).is_some_and(|&c| !matches!(Script::of(c), Script::Hiragana | Script::Symbol));
    if is_range { 0 } else { length }
}

/// The length of the first stretch that no word ends inside.
fn unbroken(chars: &[char]) -> usize {
    let is_foreign = |c: char| matches!(Script::of(c), Script::Latin | Script::Foreign);
    let is_name = is_foreign(chars[0]);
    let is_in_name = |c: char| is_name && (is_foreign(c) || c.is_ascii_digit());
    let digits = |start: usize| whole::count(&chars[start..], |c| c.is_ascii_digit());
    let mut end = 1;
    loop {
        end += match chars[end - 1..] {
            [_, next, ..] if is_in_name(next) => 1,
            [_, '-' | '\'' | '_', next, ..] if is_in_name(next) => 2,
            ['0'..='9', '0'..='9', ..] => 1,
            ['0'..='9', '.', '0'..='9', ..] => 2,
            ['0'..='9', ',', ..] if digits(end + 1) == 3 => 2,
            ['ァ'..='ヺ' | 'ー', 'ー' | 'ァ' | 'ィ' | 'ゥ' | 'ェ' | 'ォ' | 'ャ' | 'ュ' | 'ョ', ..] => {
                1
            }
            ['ぁ'..='ゖ', 'ぁ' | 'ぃ' | 'ぅ' | 'ぇ' | 'ぉ' | 'ゃ' | 'ゅ' | 'ょ', ..] => 1,
            _ => return end,
        };
    }
}
