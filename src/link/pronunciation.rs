//! Section 8: each word's reading and romaji.
//!
//! Romaji is spelt out and not derived, so that a link shows the same after the rules of Hepburn are mended.

use super::bits::{Reader, Writer};
use crate::analysis::Analysis;

/// Characters that take a few bits each. The code after the last is an escape, and the next ends the text.
struct Alphabet {
    letters: &'static str,
    bits: u32,
}

const KANA: Alphabet = Alphabet {
    letters: "ぁあぃいぅうぇえぉおかがきぎくぐけげこごさざしじすずせぜそぞただちぢっつづてでとどなにぬねの\
        はばぱひびぴふぶぷへべぺほぼぽまみむめもゃやゅゆょよらりるれろゎわゐゑをんゔー",
    bits: 7,
};
const LATIN: Alphabet = Alphabet { letters: "abcdefghijkmnoprstuwyzāīūēō'.,", bits: 5 };

pub fn is_in(analysis: &Analysis) -> bool {
    analysis.tokens.iter().any(|token| token.reading.is_some() || token.romaji.is_some())
}

pub fn write(out: &mut Writer, analysis: &Analysis) {
    out.flag(is_in(analysis));
    if !is_in(analysis) {
        return;
    }
    for token in &analysis.tokens {
        let is_as_written = token.reading == Some(as_written(&token.form));
        out.flag(is_as_written);
        if !is_as_written {
            KANA.write(out, token.reading.as_deref());
        }
        LATIN.write(out, token.romaji.as_deref());
    }
}

pub fn read(input: &mut Reader, analysis: &mut Analysis) -> Option<()> {
    if input.flag()? {
        for token in &mut analysis.tokens {
            token.reading = if input.flag()? { Some(as_written(&token.form)) } else { KANA.read(input)? };
            token.romaji = LATIN.read(input)?;
        }
    }
    Some(())
}

/// With hiragana for katakana. It belongs to the frozen layout, so it shares no code with the analyzer.
fn as_written(form: &str) -> String {
    let hiragana = |character: char| match character {
        'ァ'..='ヶ' => char::from_u32(character as u32 - 0x60).unwrap_or(character),
        _ => character,
    };
    form.chars().map(hiragana).collect()
}

impl Alphabet {
    fn escape(&self) -> usize {
        self.letters.chars().count()
    }

    /// No text is written as an empty one.
    fn write(&self, out: &mut Writer, text: Option<&str>) {
        for character in text.unwrap_or_default().chars() {
            let code = self.letters.chars().position(|letter| letter == character);
            out.fixed(code.unwrap_or(self.escape()) as u64, self.bits);
            if code.is_none() {
                out.character(character);
            }
        }
        out.fixed(self.escape() as u64 + 1, self.bits);
    }

    fn read(&self, input: &mut Reader) -> Option<Option<String>> {
        let mut text = String::new();
        loop {
            let code = input.fixed(self.bits)? as usize;
            match self.letters.chars().nth(code) {
                Some(letter) => text.push(letter),
                None if code == self.escape() => text.push(input.character()?),
                None => return Some((!text.is_empty()).then_some(text)),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::samples;

    #[test]
    fn the_layout_is_frozen() {
        let mut analysis = samples::japanese();
        analysis.tokens.truncate(2);
        let bytes = [143, 76, 11, 90, 32, 126, 191, 48, 62];
        read(&mut Reader::new(&bytes), &mut analysis).unwrap();
        let texts = analysis.tokens.iter().flat_map(|token| [&token.reading, &token.romaji]).flatten();
        assert!(texts.eq(["たろう", "tarō", "が", "ga"]));
        let mut out = Writer::default();
        write(&mut out, &analysis);
        assert_eq!(out.finish(), bytes);
    }
}
