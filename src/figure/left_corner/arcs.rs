//! Unlabelled arcs, each with a pen of its own.

use super::Columns;
use crate::figure::{Pen, Shape};

const LEVEL: f32 = 14.0;
const ARROW: f32 = 7.0;

pub struct Arcs<'a> {
    heads: &'a [Option<usize>],
    /// Each word's arc stands this many above the ground.
    levels: Vec<usize>,
    /// As between bunsetsu; otherwise arrows point at the dependent.
    points_at_head: bool,
}

impl<'a> Arcs<'a> {
    pub fn new(heads: &'a [Option<usize>], points_at_head: bool) -> Self {
        let mut words: Vec<_> = (0..heads.len()).filter_map(|word| Some((word, heads[word]?))).collect();
        words.sort_by_key(|&(word, head)| word.abs_diff(head));
        let (mut levels, mut over_gaps) = (vec![0; heads.len()], vec![0; heads.len()]);
        for (word, head) in words {
            let gaps = &mut over_gaps[word.min(head)..word.max(head)];
            levels[word] = 1 + gaps.iter().max().unwrap_or(&0);
            gaps.fill(levels[word]);
        }
        Self { heads, levels, points_at_head }
    }

    pub fn height(&self) -> f32 {
        self.levels.iter().max().map_or(0.0, |&level| rise(level))
    }

    /// The arc of a word; nothing for the root.
    pub fn shapes(&self, word: usize, columns: &Columns, ground: f32, pen: Pen) -> Vec<Shape> {
        let Some(head) = self.heads[word] else { return Vec::new() };
        // The longer of two arcs on a head stands nearer its middle, so that they do not cross.
        let beyond = if word < head { 0..word } else { word + 1..self.heads.len() };
        let longer = self.heads[beyond].iter().filter(|&&other| other == Some(head)).count();
        let room = columns.middle(head) - columns.edge(head) - 2.0;
        let foot = ((longer + 1) as f32 * if self.points_at_head { 11.0 } else { 7.0 }).min(room);
        let ends = (columns.middle(head) + if word < head { -foot } else { foot }, columns.middle(word));
        let (tail, tip) = if self.points_at_head { (ends.1, ends.0) } else { ends };
        let (top, turn) = (ground - rise(self.levels[word]), 9.0 * (tip - tail).signum());
        let (bend, after, before) = (top + 9.0, tail + turn, tip - turn);
        let data = format!(
            "M{tail:.1} {ground:.1}V{bend:.1}Q{tail:.1} {top:.1} {after:.1} {top:.1}\
             H{before:.1}Q{tip:.1} {top:.1} {tip:.1} {bend:.1}V{:.1}",
            ground - ARROW
        );
        let arrow = [(tip, ground + 1.0), (tip - 4.0, ground - ARROW), (tip + 4.0, ground - ARROW)];
        vec![Shape::Path { data, pen: Some(pen), fill: None }, Shape::polygon(arrow, pen.color)]
    }
}

fn rise(level: usize) -> f32 {
    6.0 + LEVEL * level as f32
}
