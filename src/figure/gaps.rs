//! Gaps in a row of words: a blank where a word is understood, and one letter on both.

use super::{Anchor, Color, Group, Label, Pen, Role, Shape};
use crate::analysis::Analysis;
use crate::language::Language;

/// The room that a gap takes in the row.
pub const WIDTH: f32 = 42.0;
const BLANK: f32 = 22.0;

pub struct Gaps<'a> {
    analysis: &'a Analysis,
    /// In the order of their letters.
    fillers: Vec<usize>,
}

impl<'a> Gaps<'a> {
    pub fn new(analysis: &'a Analysis, are_shown: bool) -> Self {
        let mut fillers: Vec<_> = analysis.gaps.iter().map(|gap| gap.filler).filter(|_| are_shown).collect();
        fillers.sort_unstable();
        fillers.dedup();
        Self { analysis, fillers }
    }

    /// A filler's letter.
    pub fn letter(&self, word: usize) -> Option<Label> {
        let letter = ('i'..='z').cycle().nth(self.fillers.binary_search(&word).ok()?)?;
        Some(Label::new(Role::Caption, letter.to_string()).colored(Color::Orange))
    }

    /// The fillers of the gaps just before a word, or at the end of the row.
    pub fn before(&self, word: usize) -> impl Iterator<Item = usize> {
        let gaps =
            self.analysis.gaps.iter().filter(move |gap| gap.before == word && !self.fillers.is_empty());
        gaps.map(|gap| gap.filler)
    }

    pub fn room_before(&self, word: usize) -> f32 {
        self.before(word).count() as f32 * WIDTH
    }

    /// Those before a word, which end at `right`.
    pub fn shapes(&self, word: usize, right: f32, baseline: f32, interface: Language) -> Vec<Shape> {
        let (mut left, mut shapes) = (right - self.room_before(word) + 4.0, Vec::new());
        for filler in self.before(word) {
            let mut parts = vec![
                Shape::rect((left - 4.0, baseline - 24.0), WIDTH, 34.0, 8.0),
                Shape::line(
                    (left, baseline + 1.0),
                    (left + BLANK, baseline + 1.0),
                    Pen::solid(Color::Orange, 1.8),
                ),
            ];
            parts.extend(
                self.letter(filler)
                    .map(|letter| letter.at(Anchor::Start, left + BLANK + 2.0, baseline + 6.0)),
            );
            let form = &self.analysis.tokens[filler].form;
            let tooltip = interface.say(
                format!("A gap: “{form}” is understood here."),
                format!("空所: ここに「{form}」が補われます。"),
            );
            shapes.push(Group::new("gap", parts).with("data-lights", filler).explained(tooltip).into());
            left += WIDTH;
        }
        shapes
    }
}
