//! The copy of a text that models see, aligned with what was typed.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

/// A word in NFKC, with straight quotes and nothing invisible. It is empty only if the word is.
pub fn normalize(word: &str) -> String {
    if word.is_ascii() {
        return word.into();
    }
    let visible = word.chars().filter(|&c| !is_invisible(c)).map(straighten);
    let normal: String = visible.nfkc().filter(|c| !c.is_whitespace()).collect();
    if normal.is_empty() { word.into() } else { normal }
}

fn straighten(c: char) -> char {
    match c {
        '‘' | '’' | 'ʼ' | '‚' | '´' => '\'',
        '“' | '”' | '„' => '"',
        '‐' | '‑' | '−' => '-',
        '〜' => '~',
        _ => c,
    }
}

fn is_invisible(c: char) -> bool {
    matches!(c, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{E0100}'..='\u{E01EF}')
}

/// Kana, kanji and their marks.
pub fn is_japanese(c: char) -> bool {
    matches!(c, '々'..='〇' | 'ぁ'..='ヿ' | '㐀'..='鿿' | '\u{F900}'..='\u{FAFF}' | 'ｦ'..='ﾟ' | '\u{20000}'..='\u{3FFFF}')
}

/// A text as one normalised character for each grapheme that is not white space.
#[derive(Default)]
pub struct Letters {
    pub chars: Vec<char>,
    pub spans: Vec<Range<usize>>,
}

impl Letters {
    pub fn new(text: &str) -> Self {
        let mut letters = Self::default();
        for (at, grapheme) in text.grapheme_indices(true) {
            let visible = grapheme.trim();
            let start = at + (grapheme.len() - grapheme.trim_start().len());
            let Some(first) = visible.chars().next() else { continue };
            let span = start..start + visible.len();
            match letters.spans.last_mut() {
                // A soft hyphen or the like stays with the letter before it.
                Some(last) if last.end == start && visible.chars().all(is_invisible) => last.end = span.end,
                _ => {
                    let is_plain = visible.len() == first.len_utf8()
                        && matches!(first, '\0'..='~' | 'ぁ'..='ゖ' | 'ァ'..='ー' | '一'..='鿿' | '、' | '。');
                    letters.chars.push(if is_plain || first == '…' {
                        first
                    } else {
                        normalize(visible).chars().next().unwrap_or(first)
                    });
                    letters.spans.push(span);
                }
            }
        }
        letters
    }

    /// Whether white space stands before this letter.
    pub fn follows_space(&self, index: usize) -> bool {
        index > 0 && self.spans[index - 1].end < self.spans[index].start
    }

    /// The bytes of a non-empty run of letters.
    pub fn bytes(&self, letters: Range<usize>) -> Range<usize> {
        self.spans[letters.start].start..self.spans[letters.end - 1].end
    }

    /// The runs of letters between white space.
    pub fn chunks(&self) -> impl Iterator<Item = Range<usize>> {
        let mut start = 0;
        let ends = (1..=self.chars.len()).filter(|&end| end == self.chars.len() || self.follows_space(end));
        ends.map(move |end| std::mem::replace(&mut start, end)..end)
    }
}
