//! Words in columns, with dependency arcs above, and tags and the plot of depth below.
//!
//! Two sentences share their columns, and each line of the one stands over that of the other.

mod lines;
mod rows;
mod sentence;

use super::{Figure, MARGIN, Pen, Settings, Shape};
use crate::analysis::Analysis;
use lines::Slot;
pub use sentence::Sentence;

/// On each side of the rule between two lines.
const LEADING: f32 = 10.0;

pub fn draw(analysis: &Analysis, settings: &Settings) -> Figure {
    together(&Sentence::new(analysis, settings, (0..analysis.tokens.len()).collect()), None)
}

/// The first sentence's settings give the room.
pub fn together(first: &Sentence, second: Option<&Sentence>) -> Figure {
    let sentences: Vec<_> = [first].into_iter().chain(second).collect();
    let count =
        sentences.iter().filter_map(|sentence| sentence.slots.last()).max().map_or(0, |last| last + 1);
    let mut slots = vec![Slot::default(); count];
    sentences.iter().for_each(|sentence| sentence.claim(&mut slots));
    let left = MARGIN + sentences.iter().map(|sentence| sentence.gutter()).fold(0.0, f32::max);
    let height = sentences.iter().map(|sentence| sentence.usual_height()).sum();
    let lines = lines::break_lines(&slots, left, height, first.settings.room);
    let right = lines::right(&lines).max(left);

    // Each sentence's shapes stay together, so that its words are read in their order.
    let (mut parts, mut rules, mut y) = (vec![Vec::new(); sentences.len()], Vec::new(), MARGIN);
    for line in &lines {
        if line.slots.start > 0 {
            rules.push(Shape::line((MARGIN, y + LEADING), (right, y + LEADING), Pen::GRID));
            y += 2.0 * LEADING;
        }
        for (index, (sentence, shapes)) in sentences.iter().zip(&mut parts).enumerate() {
            y = sentence.paint(line, right, y + index as f32 * LEADING, shapes);
        }
    }
    let texts: Vec<_> = sentences.iter().map(|sentence| sentence.analysis.text.as_str()).collect();
    Figure {
        width: right + MARGIN,
        height: y + MARGIN,
        lang: first.analysis.lang,
        title: format!("{}{}", first.settings.interface.say("Analysis: ", "解析: "), texts.join(" | ")),
        description: Vec::from_iter(sentences.iter().map(|sentence| sentence.describe())).join("\n\n"),
        shapes: rules.into_iter().chain(parts.into_iter().flatten()).collect(),
    }
}
