//! One labelled arrow between two words, over them or under them.

use super::{Label, Pen, Role, Shape};

/// From one level of arcs to the next.
pub const LEVEL: f32 = 24.0;
pub const CORNER: f32 = 9.0;
pub const ARROW: f32 = 7.0;

/// An arrow that leaves the ground at `tail`, runs along `top` and comes back at `tip`.
pub struct Bridge {
    pub tail: f32,
    pub tip: f32,
    pub ground: f32,
    pub top: f32,
    pub label: Label,
    pub pen: Pen,
}

pub fn rise(level: usize) -> f32 {
    level as f32 * LEVEL + 4.0
}

pub fn caption(text: &str) -> Label {
    Label::new(Role::Caption, text)
}

/// The level of each span of words: 1 if no shorter one overlaps it, and else one above those.
pub fn levels(spans: &[(usize, usize)]) -> Vec<usize> {
    let mut order: Vec<_> = (0..spans.len()).collect();
    order.sort_by_key(|&span| spans[span].0.abs_diff(spans[span].1));
    let mut skyline = vec![0; spans.iter().map(|&(a, b)| a.max(b)).max().unwrap_or(0)];
    let mut levels = vec![0; spans.len()];
    for span in order {
        let (a, b) = spans[span];
        let covered = &mut skyline[a.min(b)..a.max(b)];
        levels[span] = covered.iter().max().map_or(1, |below| below + 1);
        covered.fill(levels[span]);
    }
    levels
}

impl Bridge {
    /// The places at which the legs of higher bridges pass through this one's level.
    pub fn legs_of<'a>(&self, others: impl Iterator<Item = &'a Self>) -> Vec<f32> {
        let is_higher = |other: &&Self| (other.top - other.ground).abs() > (self.top - self.ground).abs();
        others.filter(is_higher).flat_map(|other| [other.tail, other.tip]).collect()
    }

    /// The line is broken for the label, which keeps clear of the `legs` that cross it.
    pub fn shapes(&self, legs: &[f32]) -> Vec<Shape> {
        let &Self { tail, tip, ground, top, pen, .. } = self;
        let (middle, direction) = (self.label_place(legs), (tip - tail).signum());
        let downwards = (ground - top).signum();
        let has_label = !self.label.text().is_empty();
        let half = if has_label { direction * (self.label.width() / 2.0 + 1.0) } else { 0.0 };
        let (turn, shoulder) = (direction * CORNER, top + downwards * CORNER);
        let data = format!(
            "M{tail:.1} {ground:.1}V{shoulder:.1}Q{tail:.1} {top:.1} {:.1} {top:.1}H{:.1}\
             M{:.1} {top:.1}H{:.1}Q{tip:.1} {top:.1} {tip:.1} {shoulder:.1}V{:.1}",
            tail + turn,
            middle - half,
            middle + half,
            tip - turn,
            ground - downwards * ARROW,
        );
        let mut shapes =
            vec![Shape::Path { data, pen: Some(pen), fill: None }, arrowhead((tip, ground), downwards, pen)];
        shapes.extend(has_label.then(|| self.label.clone().centered(middle, top + 4.0)));
        shapes
    }

    /// The middle, or if a leg is in the way the middle of the longest free stretch.
    fn label_place(&self, legs: &[f32]) -> f32 {
        let (left, right) = (self.tail.min(self.tip) + CORNER, self.tail.max(self.tip) - CORNER);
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
