//! One labelled arrow between two words, over them or under them.

use std::ops::Range;

use super::{Label, Pen, Role, Shape};

/// From one level of arcs to the next.
pub const LEVEL: f32 = 24.0;
pub const CORNER: f32 = 9.0;
pub const ARROW: f32 = 7.0;

/// An arrow that leaves the ground at `tail`, runs along `top` and comes back at `tip`.
pub struct Bridge {
    pub tail: End,
    pub tip: End,
    pub ground: f32,
    pub top: f32,
    pub label: Label,
    pub pen: Pen,
}

#[derive(Clone, Copy)]
pub enum End {
    /// It stands on a word.
    Foot(f32),
    /// It runs on to another line.
    Edge(f32),
}

impl End {
    pub fn x(self) -> f32 {
        let (Self::Foot(x) | Self::Edge(x)) = self;
        x
    }
}

/// A line of words, over or under which bridges stand.
pub struct Line<'a> {
    pub words: Range<usize>,
    pub edges: Range<f32>,
    /// The x of a run of words that starts on the line.
    pub middle: &'a dyn Fn(&Range<usize>) -> f32,
}

impl Line<'_> {
    /// The end of a bridge on a run of words, `foot` from its middle.
    pub fn end(&self, words: &Range<usize>, foot: f32) -> End {
        match words.start {
            first if first < self.words.start => End::Edge(self.edges.start),
            first if first >= self.words.end => End::Edge(self.edges.end),
            _ => End::Foot((self.middle)(words) + foot),
        }
    }
}

pub fn rise(level: usize) -> f32 {
    level as f32 * LEVEL + 4.0
}

pub fn caption(text: &str) -> Label {
    Label::new(Role::Caption, text)
}

/// The level of each span over a line of words: 1 if no shorter one overlaps it there, and else one above
/// those. One that does not touch the line has 0.
pub fn levels(spans: &[(usize, usize)], line: &Range<usize>) -> Vec<usize> {
    let touches = |&(a, b): &(usize, usize)| a.max(b) >= line.start && a.min(b) < line.end;
    let mut order: Vec<_> = (0..spans.len()).filter(|&span| touches(&spans[span])).collect();
    order.sort_by_key(|&span| spans[span].0.abs_diff(spans[span].1));
    // One place before the line and one after it stand for all the others.
    let place = |word: usize| (word + 1).clamp(line.start, line.end + 1) - line.start;
    let (mut skyline, mut levels) = (vec![0; line.len() + 1], vec![0; spans.len()]);
    for span in order {
        let (a, b) = spans[span];
        let covered = &mut skyline[place(a.min(b))..place(a.max(b))];
        levels[span] = covered.iter().max().map_or(1, |below| below + 1);
        covered.fill(levels[span]);
    }
    levels
}

impl Bridge {
    /// The places at which the legs of higher bridges pass through this one's level.
    pub fn legs_of<'a>(&self, others: impl Iterator<Item = &'a Self>) -> Vec<f32> {
        let is_higher = |other: &&Self| (other.top - other.ground).abs() > (self.top - self.ground).abs();
        others.filter(is_higher).flat_map(|other| [other.tail.x(), other.tip.x()]).collect()
    }

    /// The line is broken for the label, which keeps clear of the `legs` that cross it.
    pub fn shapes(&self, legs: &[f32]) -> Vec<Shape> {
        let (&Self { ground, top, pen, .. }, tail, tip) = (self, self.tail.x(), self.tip.x());
        let (middle, direction) = (self.label_place(legs), (tip - tail).signum());
        let downwards = (ground - top).signum();
        let is_cut = matches!(self.tail, End::Edge(_)) || matches!(self.tip, End::Edge(_));
        let fits = !is_cut || self.label.width() + 2.0 * CORNER <= (tip - tail).abs();
        let has_label = !self.label.text().is_empty() && fits;
        let half = if has_label { direction * (self.label.width() / 2.0 + 1.0) } else { 0.0 };
        let (turn, shoulder) = (direction * CORNER, top + downwards * CORNER);
        let mut data = match self.tail {
            End::Foot(_) => {
                format!("M{tail:.1} {ground:.1}V{shoulder:.1}Q{tail:.1} {top:.1} {:.1} {top:.1}", tail + turn)
            }
            End::Edge(_) => format!("M{tail:.1} {top:.1}"),
        };
        data += &format!("H{:.1}M{:.1} {top:.1}", middle - half, middle + half);
        data += &match self.tip {
            End::Foot(_) => {
                let end = ground - downwards * ARROW;
                format!("H{:.1}Q{tip:.1} {top:.1} {tip:.1} {shoulder:.1}V{end:.1}", tip - turn)
            }
            End::Edge(_) => format!("H{tip:.1}"),
        };
        let mut shapes = vec![Shape::Path { data, pen: Some(pen), fill: None }];
        shapes.extend(matches!(self.tip, End::Foot(_)).then(|| arrowhead((tip, ground), downwards, pen)));
        shapes.extend(has_label.then(|| self.label.clone().centered(middle, top + 4.0)));
        shapes
    }

    /// The middle, or if a leg is in the way the middle of the longest free stretch.
    fn label_place(&self, legs: &[f32]) -> f32 {
        let (tail, tip) = (self.tail.x(), self.tip.x());
        let (left, right) = (tail.min(tip) + CORNER, tail.max(tip) - CORNER);
        let (middle, width) = ((left + right) / 2.0, self.label.width() + 2.0);
        if legs.iter().all(|leg| (leg - middle).abs() > width / 2.0) {
            return middle;
        }
        let mut stops: Vec<_> = legs.iter().copied().filter(|leg| (left..right).contains(leg)).collect();
        stops.extend([left, right]);
        stops.sort_by(f32::total_cmp);
        let longest = stops.windows(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
        longest.filter(|free| free[1] - free[0] >= width).map_or(middle, |free| (free[0] + free[1]) / 2.0)
    }
}

/// `downwards` is 1, or -1 for one that points up.
pub fn arrowhead((x, y): (f32, f32), downwards: f32, pen: Pen) -> Shape {
    let (half, base) = (2.4 + pen.width, y - downwards * ARROW);
    Shape::polygon([(x, y + downwards), (x - half, base), (x + half, base)], pen.color)
}
