//! A line of text, and its width without a font at hand.

use unicode_width::UnicodeWidthChar;

use super::{Color, Role};

/// Latin fonts come first, because several Japanese ones draw a backslash as a yen sign.
pub(super) const FONTS: &str = "'Helvetica Neue', Arial, 'Liberation Sans', Roboto, 'Hiragino Sans', \
    'Noto Sans CJK JP', 'Noto Sans JP', 'Yu Gothic', Meiryo, sans-serif";

/// The size of a minor run, as a share of its label's.
pub(super) const MINOR: f32 = 0.78;

/// Printable ASCII in hundredths of an em: no less than in Arial, Noto Sans or DejaVu Sans.
#[rustfmt::skip]
const ADVANCES: [u8; 95] = [
    32, 41, 48, 84, 64, 95, 78, 28, 39, 39, 56, 84, 32, 39, 32, 40, 64, 64, 64, 64, 64, 64, 64, 64,
    64, 64, 34, 34, 84, 84, 84, 56, 102, 69, 69, 73, 77, 67, 62, 78, 76, 34, 54, 67, 56, 91, 76, 79,
    67, 79, 73, 67, 62, 74, 69, 99, 69, 67, 69, 39, 40, 39, 84, 56, 61, 62, 64, 55, 64, 62, 36, 64,
    64, 28, 28, 58, 29, 98, 64, 62, 64, 64, 42, 53, 40, 64, 60, 82, 60, 60, 53, 64, 56, 64, 84,
];

/// Which point of a line of text stands at its position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    #[cfg(feature = "web")]
    End,
}

/// A line of text that has no place yet.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub runs: Vec<Run>,
    pub size: f32,
    pub color: Color,
    pub bold: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    /// Set smaller, as features are.
    pub minor: bool,
}

impl Label {
    pub fn new(role: Role, text: impl Into<String>) -> Self {
        let (size, color) = role.size_and_color();
        let text = text.into();
        let text = if matches!(role, Role::Word) { crate::text::unwrapped(&text).into() } else { text };
        Self { runs: Vec::new(), size, color, bold: false }.then(text)
    }

    /// Appends text of the full size.
    pub fn then(self, text: impl Into<String>) -> Self {
        self.append(text.into(), false)
    }

    /// Appends smaller text.
    pub fn then_minor(self, text: impl Into<String>) -> Self {
        self.append(text.into(), true)
    }

    fn append(mut self, text: String, minor: bool) -> Self {
        match self.runs.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.minor == minor => last.text.push_str(&text),
            _ => self.runs.push(Run { text, minor }),
        }
        self
    }

    pub fn colored(self, color: Color) -> Self {
        Self { color, ..self }
    }

    pub fn sized(self, size: f32) -> Self {
        Self { size, ..self }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn text(&self) -> String {
        self.runs.iter().map(|run| run.text.as_str()).collect()
    }

    /// A width that the text does not pass in the common system fonts.
    pub fn width(&self) -> f32 {
        let scale = |run: &Run| if run.minor { MINOR } else { 1.0 };
        let ems = |run: &Run| run.text.chars().map(|c| advance(c, self.bold)).sum::<f32>() * scale(run);
        self.runs.iter().map(ems).sum::<f32>() * self.size
    }
}

/// In ems.
fn advance(character: char, bold: bool) -> f32 {
    let weight = if bold { 1.17 } else { 1.0 };
    match character {
        ' '..='~' => weight * f32::from(ADVANCES[character as usize - 32]) / 100.0,
        'Æ' | 'æ' | 'Œ' | 'œ' => weight * 1.08,
        '\u{a0}'..='\u{24f}' => weight * 0.8,
        '\u{3000}'..='\u{9fff}' | '\u{ff00}'..='\u{ff60}' => 1.0,
        // Emoji, and symbols that may be drawn as such.
        '\u{2600}'..='\u{2bff}' | '\u{1f000}'..='\u{1faff}' => 1.4,
        _ if character.width() == Some(0) => 0.0,
        _ => weight * 1.1,
    }
}
