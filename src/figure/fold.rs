//! The words of a folded phrase, set close in a few lines, and its triangle.

use std::ops::Range;

use super::{Color, Group, Label, Pen, Settings, Shape, word};
use crate::analysis::Analysis;

const SIZE: f32 = 20.0;
const LEADING: f32 = 24.0;
/// A longer phrase takes more lines, and then wider ones.
const LINE_WIDTH: f32 = 150.0;
const MOST_LINES: f32 = 3.0;

struct Word {
    index: usize,
    label: Label,
    /// Its middle, from the start of its line.
    middle: f32,
}

pub struct Folded<'a> {
    analysis: &'a Analysis,
    lines: Vec<Vec<Word>>,
}

fn line_width(line: &[Word]) -> f32 {
    line.last().map_or(0.0, |last| last.middle + last.label.width() / 2.0)
}

impl<'a> Folded<'a> {
    pub fn new(analysis: &'a Analysis, span: Range<usize>) -> Self {
        let label = |index| word::label(analysis, index).sized(SIZE);
        let total: f32 = span.clone().map(|index| label(index).width() + 3.0).sum();
        let share = total / (total / LINE_WIDTH).ceil().clamp(1.0, MOST_LINES);
        let mut lines: Vec<Vec<Word>> = Vec::new();
        for index in span {
            let is_spaced = index > 0 && analysis.tokens[index - 1].end < analysis.tokens[index].start;
            let may_break = is_spaced || analysis.bunsetsu.iter().any(|bunsetsu| bunsetsu.start == index);
            let (label, end) = (label(index), lines.last().map_or(0.0, |line| line_width(line)));
            let half = label.width() / 2.0;
            match lines.last_mut() {
                Some(line) if !may_break || end + half <= share => {
                    line.push(Word { index, label, middle: end + half + if is_spaced { 3.0 } else { 0.5 } });
                }
                _ => lines.push(vec![Word { index, label, middle: half }]),
            }
        }
        Self { analysis, lines }
    }

    pub fn width(&self) -> f32 {
        self.lines.iter().map(|line| line_width(line)).fold(0.0, f32::max)
    }

    /// From the first baseline to the last.
    pub fn further_height(&self) -> f32 {
        self.lines.len().saturating_sub(1) as f32 * LEADING
    }

    /// Centred, with the first baseline at `y`.
    pub fn shapes(&self, (x, mut y): (f32, f32), settings: &Settings) -> Vec<Shape> {
        let mut shapes = Vec::new();
        for line in &self.lines {
            let left = x - line_width(line) / 2.0;
            for &Word { index, ref label, middle } in line {
                let color =
                    if settings.differences.words.contains(&index) { Color::Purple } else { label.color };
                let group =
                    Group::new("folded-word", vec![label.clone().colored(color).centered(left + middle, y)]);
                shapes.push(word::with_contract(group, &self.analysis.tokens[index], settings));
            }
            y += LEADING;
        }
        shapes
    }

    /// Its base is as wide as the words.
    pub fn triangle(&self, (x, apex): (f32, f32), base: f32) -> Shape {
        let half = self.width() / 2.0;
        Shape::polygon([(x, apex), (x - half, base), (x + half, base)], Color::Tint).outlined(Pen::LINE)
    }
}
