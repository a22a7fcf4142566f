//! The shape of any tree over words, with its folds, and the columns that it needs.

use std::ops::Range;

use super::fold::Folded;
use super::{Group, MARGIN, Settings, Shape, pronunciation, word};
use crate::analysis::Analysis;

#[derive(Clone, Copy, PartialEq)]
pub enum State {
    Word,
    Phrase,
    /// A triangle stands for all that is under it.
    Folded,
    /// Under a triangle.
    Inside,
}

pub struct Node {
    pub span: Range<usize>,
    /// Places in the list.
    pub children: Vec<usize>,
    /// What its label needs.
    pub width: f32,
    pub state: State,
    /// Steps on the longest way down to a word or a triangle.
    pub height: usize,
    /// Steps up to the top.
    pub depth: usize,
}

impl Node {
    pub fn new(span: Range<usize>, children: Vec<usize>, width: f32) -> Self {
        let state = if children.is_empty() { State::Word } else { State::Phrase };
        Self { span, children, width, state, height: 0, depth: 0 }
    }
}

/// The nodes of one tree or of several side by side, children first.
pub struct Outline<'a> {
    pub analysis: &'a Analysis,
    pub settings: &'a Settings,
    pub nodes: Vec<Node>,
    /// Between two columns.
    gap: f32,
}

impl<'a> Outline<'a> {
    pub fn new(analysis: &'a Analysis, settings: &'a Settings, mut nodes: Vec<Node>, gap: f32) -> Self {
        for index in (0..nodes.len()).rev() {
            let node = &mut nodes[index];
            if node.state == State::Phrase && node.children.len() > 1 && settings.folded.contains(&node.span)
            {
                node.state = State::Folded;
            }
            let (is_open, depth) = (node.state == State::Phrase, node.depth + 1);
            for child in node.children.clone() {
                nodes[child].depth = depth;
                if !is_open {
                    nodes[child].state = State::Inside;
                }
            }
        }
        for index in 0..nodes.len() {
            if nodes[index].state == State::Phrase {
                nodes[index].height =
                    nodes[index].children.iter().map(|&child| nodes[child].height + 1).max().unwrap_or(0);
            }
        }
        Self { analysis, settings, nodes, gap }
    }

    /// The nodes that are drawn, with their places in the list.
    pub fn shown(&self) -> impl Iterator<Item = (usize, &Node)> {
        self.nodes.iter().enumerate().filter(|(_, node)| node.state != State::Inside)
    }

    /// Each word's width with the gap after it: enough for the word, and for the labels that span it.
    pub fn widths(&self) -> Vec<f32> {
        let mut widths = vec![0.0; self.analysis.tokens.len()];
        for (_, node) in self.shown() {
            let words = match node.state {
                State::Word => {
                    let line = pronunciation::line(&self.analysis.tokens[node.span.start], self.settings);
                    word::label(self.analysis, node.span.start)
                        .width()
                        .max(line.map_or(0.0, |it| it.width()))
                        .max(30.0)
                }
                State::Folded => Folded::new(self.analysis, node.span.clone()).width(),
                State::Phrase | State::Inside => 0.0,
            };
            let spanned = &mut widths[node.span.clone()];
            let lack = node.width.max(words) + self.gap - spanned.iter().sum::<f32>();
            let share = lack.max(0.0) / spanned.len() as f32;
            spanned.iter_mut().for_each(|width| *width += share);
        }
        widths
    }

    pub fn columns(&self) -> Columns {
        let mut cells = self.settings.extents.clone();
        if cells.len() != self.analysis.tokens.len() {
            let is_fragment = |word| self.nodes.iter().any(|node| node.depth == 0 && node.span.start == word);
            let mut right = 0.0;
            let cell = |(word, width): (usize, f32)| {
                let left = right + if word > 0 && is_fragment(word) { 1.5 * self.gap } else { 0.0 };
                right = left + width;
                left..right
            };
            cells = self.widths().into_iter().enumerate().map(cell).collect();
        }
        Columns { cells, gap: self.gap }
    }

    /// The most lines that the words under a triangle take, less the first.
    pub fn further_lines(&self) -> f32 {
        let folded = self.shown().filter(|(_, node)| node.state == State::Folded);
        folded
            .map(|(_, node)| Folded::new(self.analysis, node.span.clone()).further_height())
            .fold(0.0, f32::max)
    }

    /// A phrase that the reader may choose. Its first shape is its area.
    pub fn group(&self, index: usize, shapes: Vec<Shape>) -> Shape {
        let node = &self.nodes[index];
        let group = Group::new(if node.state == State::Folded { "fold" } else { "step" }, shapes);
        if self.settings.is_second || self.settings.is_exercise() {
            return group.into();
        }
        group
            .with("data-node", index)
            .with("data-first", node.span.start)
            .with("data-last", node.span.end - 1)
            .into()
    }
}

pub struct Columns {
    /// Each with the gap after it.
    cells: Vec<Range<f32>>,
    gap: f32,
}

impl Columns {
    pub fn extent(&self, span: &Range<usize>) -> (f32, f32) {
        (MARGIN + self.cells[span.start].start, MARGIN + self.cells[span.end - 1].end - self.gap)
    }

    pub fn width(&self) -> f32 {
        self.cells.last().map_or(0.0, |last| last.end - self.gap) + 2.0 * MARGIN
    }
}
