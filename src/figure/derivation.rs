//! A derivation as linguists draw it: words on top, inference lines, rule names at the right.

use super::fold::Folded;
use super::outline::{Node, Outline, State};
use super::steps::{self, Labels, Step};
use super::{Anchor, Figure, MARGIN, Pen, Settings, Shape, cells, pronunciation, word};
use crate::analysis::Analysis;

const GAP: f32 = 20.0;
const ROW: f32 = 37.0;
/// From an inference line down to the baseline of its result.
const DROP: f32 = 22.0;
/// The height of a triangle.
const FOLD: f32 = 14.0;

pub fn outline<'a>(analysis: &'a Analysis, steps: &[Step], settings: &'a Settings) -> Outline<'a> {
    let nodes = Labels { steps, settings }.nodes(|rule| cells::rule_label(rule).width() + 28.0);
    Outline::new(analysis, settings, nodes, GAP)
}

pub fn draw(analysis: &Analysis, steps: &[Step], settings: &Settings) -> Figure {
    let (outline, labels) = (outline(analysis, steps, settings), Labels { steps, settings });
    let columns = outline.columns();
    let has_folds = outline.shown().any(|(_, node)| node.state == State::Folded);
    let below = pronunciation::height(analysis, settings).max(if has_folds { FOLD } else { 0.0 });
    let baseline = MARGIN + 23.0 + outline.further_lines();
    // The inference lines of each height, and last the bottom.
    let mut lines = vec![baseline + 11.0 + below];
    for height in 0..=outline.shown().map(|(_, node)| node.height).max().unwrap_or(0) {
        let row = outline.shown().filter(|(_, node)| node.height == height);
        lines.push(
            lines[height] + ROW + row.map(|(index, _)| labels.further_height(index)).fold(0.0, f32::max),
        );
    }
    let shape = |(index, node): (usize, &Node)| {
        let (left, right) = columns.extent(&node.span);
        let (middle, y, end) = ((left + right) / 2.0, lines[node.height], lines[node.height + 1] - 7.0);
        let top = if node.state == State::Phrase { y - 4.0 } else { MARGIN - 4.0 };
        let mut parts = vec![Shape::rect((left - 7.0, top), right - left + 14.0, end - top, 8.0)];
        match (node.state, steps[index].rule) {
            (State::Folded, _) => {
                let words = Folded::new(analysis, node.span.clone());
                parts.extend(words.shapes((middle, baseline - words.further_height()), settings));
                parts.push(words.triangle((middle, y + 4.0), baseline + 9.0));
            }
            (_, Some(rule)) => {
                let name = cells::rule_label(rule);
                // The name hangs a little into the gap, as its estimated width is on the wide side.
                let end = right - name.width() + 2.0;
                parts.push(Shape::line((left, y), (end, y), Pen::LINE));
                if !steps[index].is_hidden(settings) {
                    parts.push(cells::rule(rule, name.at(Anchor::Start, end + 2.0, y + 4.5), settings));
                }
            }
            (_, None) => {
                parts.push(Shape::line((left, y), (right, y), Pen::LINE));
                parts.extend(word::shapes(analysis, node.span.start, (middle, baseline), settings));
                let line = pronunciation::line(&analysis.tokens[node.span.start], settings);
                parts.extend(line.map(|line| line.centered(middle, y - 9.0)));
            }
        }
        if labels.is_made(index) {
            parts.extend(labels.shapes(index, (middle, y + DROP)));
        }
        match node.state {
            State::Word => word::group(analysis, node.span.start, parts, settings),
            _ => outline.group(index, parts),
        }
    };
    let made = outline.shown().filter(|&(index, node)| node.state == State::Folded || labels.is_made(index));
    Figure {
        width: columns.width(),
        height: lines[lines.len() - 1] - ROW + DROP + 6.0 + MARGIN,
        lang: analysis.lang,
        title: format!("{}{}", settings.interface.say("CCG derivation: ", "CCG の導出: "), analysis.text),
        description: steps::describe(analysis, steps, settings),
        shapes: made.map(shape).collect(),
    }
}
