//! Questions about an analysis, and why a wrong answer fails.

pub mod arc;
pub mod category;
pub mod stack;
#[cfg(all(test, feature = "shipped"))]
mod tests;

use std::ops::Range;

use crate::analysis::Analysis;
use crate::figure::left_corner::{Measured, Parse};
use crate::language::Language;
use crate::tree::Upos;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Task {
    /// Give each word's category.
    #[default]
    Categories,
    /// Give each word or bunsetsu its head.
    Arcs,
    /// Give the next left-corner transition.
    Steps,
    /// Give the depth after the next word.
    Depths,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// With what there is to learn from it.
    Right(String),
    /// With the reason, which does not give the answer away.
    Wrong(String),
}

impl Task {
    /// What is asked about, in order: words, the first words of bunsetsu, steps, or the units of depth.
    pub fn questions(self, analysis: &Analysis) -> Vec<usize> {
        let words = (0..analysis.tokens.len()).filter(|&word| analysis.tokens[word].upos() != Upos::Punct);
        let steps = || Parse::new(analysis, Measured::Dependencies).step_count();
        match self {
            Self::Categories => words.filter(|&word| analysis.tokens[word].category.is_some()).collect(),
            Self::Arcs if analysis.bunsetsu.is_empty() => words.collect(),
            Self::Arcs => {
                analysis.bunsetsu.iter().filter(|it| it.shown_head().is_some()).map(|it| it.start).collect()
            }
            // The first of either is always the same.
            Self::Steps => (1..steps()).collect(),
            Self::Depths => (1..steps().div_ceil(2)).collect(),
        }
    }
}

/// Some words as they were typed, in quotation marks.
pub fn quoted(analysis: &Analysis, words: Range<usize>, ui: Language) -> String {
    let (start, end) = (analysis.tokens[words.start].start, analysis.tokens[words.end - 1].end);
    let text: String = analysis.text.chars().take(end).skip(start).collect();
    ui.say(format!("“{text}”"), format!("「{text}」"))
}
