//! A tree with the root on top and the words in a row below: a derivation, or any other.

use super::fold::Folded;
use super::outline::{Columns, Node, Outline, State};
use super::steps::{self, Labels, Step};
use super::{Anchor, Color, Figure, MARGIN, Pen, Settings, Shape, cells, pronunciation, word};
use crate::analysis::Analysis;

pub const GAP: f32 = 22.0;
const LEADER: Pen = Pen { color: Color::Muted, width: 1.0, dashes: "1.5 3.5" };

/// What a kind of tree writes at its nodes.
pub trait Labelled {
    /// From one baseline to the next.
    const ROW: f32;

    /// A node's label, centred on its baseline.
    fn label(&self, index: usize, at: (f32, f32)) -> Vec<Shape>;

    /// What stands where a phrase's branches part.
    fn fork(&self, _index: usize, _at: (f32, f32)) -> Option<Shape> {
        None
    }

    /// What a label takes under its baseline.
    fn further_height(&self, _index: usize) -> f32 {
        0.0
    }

    fn is_made(&self, _index: usize) -> bool {
        true
    }
}

impl Labelled for Labels<'_> {
    const ROW: f32 = 54.0;

    fn label(&self, index: usize, at: (f32, f32)) -> Vec<Shape> {
        self.shapes(index, at)
    }

    fn fork(&self, index: usize, (x, y): (f32, f32)) -> Option<Shape> {
        let step = Some(&self.steps[index]).filter(|step| !step.is_hidden(self.settings))?;
        let name = cells::rule_label(step.rule?).sized(12.0);
        let name = match step.children.len() {
            1 => name.at(Anchor::Start, x + 5.0, y + 26.0),
            _ => name.centered(x, y + 30.0),
        };
        Some(cells::rule(step.rule?, name, self.settings))
    }

    fn further_height(&self, index: usize) -> f32 {
        Labels::further_height(self, index)
    }

    fn is_made(&self, index: usize) -> bool {
        Labels::is_made(self, index)
    }
}

pub fn outline<'a>(analysis: &'a Analysis, steps: &[Step], settings: &'a Settings) -> Outline<'a> {
    let nodes = Labels { steps, settings }.nodes(|rule| 2.0 * cells::rule_label(rule).width());
    Outline::new(analysis, settings, nodes, GAP)
}

pub fn draw(analysis: &Analysis, steps: &[Step], settings: &Settings) -> Figure {
    Figure {
        title: format!("{}{}", settings.interface.say("CCG tree: ", "CCG の導出木: "), analysis.text),
        description: steps::describe(analysis, steps, settings),
        ..paint(&outline(analysis, steps, settings), &Labels { steps, settings })
    }
}

/// A figure that lacks its title and its description.
pub fn paint<L: Labelled>(outline: &Outline, labels: &L) -> Figure {
    let (&Outline { analysis, settings, .. }, columns) = (outline, outline.columns());
    let middles = middles(&outline.nodes, &columns);
    // The baselines of each depth, and last that of the words.
    let mut baselines = vec![MARGIN + 17.0];
    for depth in 0..=outline.shown().map(|(_, node)| node.depth).max().unwrap_or(0) {
        let row = outline.shown().filter(|(_, node)| node.depth == depth);
        baselines.push(
            baselines[depth]
                + L::ROW
                + row.map(|(index, _)| labels.further_height(index)).fold(0.0, f32::max),
        );
    }
    let ground = baselines[baselines.len() - 1] - L::ROW + 50.0;
    let below = pronunciation::height(analysis, settings);
    let bottom = ground + below.max(outline.further_lines()) + 8.0;
    let shape = |(index, node): (usize, &Node)| {
        let (x, y, (left, right)) = (middles[index], baselines[node.depth], columns.extent(&node.span));
        let foot = y + labels.further_height(index);
        let mut parts = vec![match node.state {
            State::Phrase => {
                Shape::rect((x - node.width / 2.0 - 7.0, y - 20.0), node.width + 14.0, foot - y + 29.0, 8.0)
            }
            _ => Shape::rect((left - 7.0, y - 20.0), right - left + 14.0, bottom - y + 22.0, 8.0),
        }];
        match node.state {
            State::Word => {
                parts.push(Shape::line((x, foot + 9.0), (x, ground - 23.0), LEADER));
                parts.extend(word::shapes(analysis, node.span.start, (x, ground), settings));
                let line = pronunciation::line(&analysis.tokens[node.span.start], settings);
                parts.extend(line.map(|line| line.centered(x, ground + below + 2.0)));
            }
            State::Folded => {
                let (words, apex) =
                    (Folded::new(analysis, node.span.clone()), (foot + 9.0).max(ground - 70.0));
                parts.push(Shape::line((x, foot + 9.0), (x, apex), LEADER));
                parts.push(words.triangle((x, apex), ground - 22.0));
                parts.extend(words.shapes((x, ground), settings));
            }
            State::Phrase | State::Inside => {
                let end = baselines[node.depth + 1] - 18.0;
                parts.extend(
                    node.children
                        .iter()
                        .map(|&child| Shape::line((x, foot + 8.0), (middles[child], end), Pen::LINE)),
                );
                parts.extend(labels.fork(index, (x, foot)));
            }
        }
        if labels.is_made(index) {
            parts.extend(labels.label(index, (x, y)));
        }
        match node.state {
            State::Word => word::group(analysis, node.span.start, parts, settings),
            _ => outline.group(index, parts),
        }
    };
    let made = outline.shown().filter(|&(index, node)| node.state == State::Folded || labels.is_made(index));
    Figure {
        width: columns.width(),
        height: bottom + MARGIN,
        lang: analysis.lang,
        title: String::new(),
        description: String::new(),
        shapes: made.map(shape).collect(),
    }
}

/// Each node stands midway between its children, as far as its label stays over its own words.
fn middles(nodes: &[Node], columns: &Columns) -> Vec<f32> {
    let mut middles: Vec<f32> = Vec::new();
    for node in nodes {
        let (left, right) = columns.extent(&node.span);
        let middle = match node.children.first().zip(node.children.last()) {
            Some((&first, &last)) if node.state == State::Phrase => (middles[first] + middles[last]) / 2.0,
            _ => (left + right) / 2.0,
        };
        middles.push(middle.max(left + node.width / 2.0).min(right - node.width / 2.0));
    }
    middles
}
