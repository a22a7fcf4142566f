//! Dependency arcs over a row of words or bunsetsu.

use std::ops::Range;

use super::{Color, Group, Label, Pen, Role, Settings, Shape};
use crate::analysis::{Analysis, Pin};
use crate::tree::ArcKind;

const LEVEL: f32 = 24.0;
const CORNER: f32 = 9.0;
/// Between the feet of two arcs on one word.
const FOOT: f32 = 7.0;
const ARROW: f32 = 7.0;

/// A word, or a bunsetsu, with the arc to its head.
pub struct Unit {
    pub tokens: Range<usize>,
    pub head: Option<usize>,
    pub label: String,
    pen: Pen,
    /// 1 for an arc with none beneath it.
    pub level: usize,
    /// How far from the middle of the head the arc ends.
    foot: f32,
}

impl Unit {
    pub fn text(&self, analysis: &Analysis) -> String {
        analysis.tokens[self.tokens.clone()].iter().map(|token| token.form.as_str()).collect()
    }
}

pub struct Arcs {
    pub units: Vec<Unit>,
    /// Arrows between bunsetsu point at the head, as in Japanese grammars; UD's point at the dependent.
    pub between_bunsetsu: bool,
}

impl Arcs {
    pub fn new(analysis: &Analysis, settings: &Settings) -> Self {
        let unit = |tokens: Range<usize>, head, label: &str| {
            let is_here = |pin: &Pin| matches!(pin, Pin::Head { token, .. } if tokens.contains(token));
            let pen =
                if settings.pins.iter().any(is_here) { Pen::solid(Color::Orange, 2.6) } else { Pen::ARC };
            Unit { tokens, head, label: label.into(), pen, level: 0, foot: 0.0 }
        };
        let kind = |kind| match kind {
            ArcKind::Coordination => settings.interface.say("coordination", "並列"),
            ArcKind::PartialCoordination => settings.interface.say("partial coordination", "部分並列"),
            ArcKind::Apposition => settings.interface.say("apposition", "同格"),
            ArcKind::Dependency => "",
        };
        let between_bunsetsu = !analysis.bunsetsu.is_empty();
        let units = if between_bunsetsu {
            analysis.bunsetsu.iter().map(|b| unit(b.start..b.end, b.head, kind(b.typed().kind))).collect()
        } else {
            let words = analysis.tokens.iter().enumerate();
            words.map(|(i, token)| unit(i..i + 1, token.head.checked_sub(1), &token.deprel)).collect()
        };
        let mut arcs = Self { units, between_bunsetsu };
        arcs.nest();
        arcs
    }

    /// From each bunsetsu's head, label and pen. Each bunsetsu counts as one word.
    #[cfg(feature = "web")]
    pub fn of_bunsetsu<'a>(arcs: impl Iterator<Item = (Option<usize>, &'a str, Pen)>) -> Self {
        let unit = |(index, (head, label, pen)): (usize, (_, &str, _))| Unit {
            tokens: index..index + 1,
            head,
            label: label.into(),
            pen,
            level: 0,
            foot: 0.0,
        };
        let mut arcs = Self { units: arcs.enumerate().map(unit).collect(), between_bunsetsu: true };
        arcs.nest();
        arcs
    }

    /// Stacks longer arcs over shorter ones, and spreads their feet so that none crosses another.
    fn nest(&mut self) {
        let mut arcs: Vec<_> =
            self.units.iter().zip(0_usize..).filter_map(|(u, i)| Some((i, u.head?))).collect();
        arcs.sort_by_key(|&(dependent, head)| dependent.abs_diff(head));
        let mut skyline = vec![0; self.units.len()];
        for &(dependent, head) in &arcs {
            let covered = &mut skyline[dependent.min(head)..dependent.max(head)];
            let level = covered.iter().max().map_or(1, |below| below + 1);
            covered.fill(level);
            self.units[dependent].level = level;
        }
        // A word's own arc keeps the middle. Those of its dependents stand aside, the longest innermost.
        let mut sides = vec![[0_usize; 2]; self.units.len()];
        arcs.iter().for_each(|&(dependent, head)| sides[head][usize::from(dependent > head)] += 1);
        let mut placed = vec![[0; 2]; self.units.len()];
        for &(dependent, head) in arcs.iter().rev() {
            let side = usize::from(dependent > head);
            placed[head][side] += 1;
            let (step, room) = if self.between_bunsetsu { (FOOT + 4.0, 44.0) } else { (FOOT, 28.0) };
            let offset = placed[head][side] as f32 * step.min(room / sides[head][side] as f32);
            self.units[dependent].foot = if side == 1 { offset } else { -offset };
        }
    }

    /// The first word of each arc's left and right end, and how far apart they must be for its label.
    pub fn reaches(&self) -> impl Iterator<Item = (usize, usize, f32)> {
        self.units.iter().filter_map(|unit| {
            let (a, b) = (unit.tokens.start, self.units[unit.head?].tokens.start);
            Some((a.min(b), a.max(b), caption(&unit.label).width() + unit.foot.abs() + 2.0 * CORNER + 2.0))
        })
    }

    fn top_level(&self) -> usize {
        self.units.iter().map(|unit| unit.level).max().unwrap_or(0)
    }

    /// The room needed above the words.
    pub fn height(&self) -> f32 {
        let root = if self.between_bunsetsu { 0.0 } else { LEVEL };
        rise(self.top_level()) + root + 8.0
    }

    /// `middle` gives the x of a run of words; the arcs stand on `ground`.
    pub fn shapes(&self, middle: impl Fn(&Range<usize>) -> f32, ground: f32) -> Vec<Shape> {
        let arc = |unit: &Unit| {
            let pen = unit.pen;
            let from = middle(&unit.tokens);
            let shapes = match unit.head {
                Some(head) => {
                    let to = middle(&self.units[head].tokens) + unit.foot;
                    let (tail, tip) = if self.between_bunsetsu { (from, to) } else { (to, from) };
                    bridge(tail, tip, ground, ground - rise(unit.level), &unit.label, pen)
                }
                None if self.between_bunsetsu => return None,
                None => {
                    let top = ground - rise(self.top_level()) - 14.0;
                    let stem = Shape::line((from, top), (from, ground - ARROW), pen);
                    vec![stem, arrowhead(from, ground, pen), caption(&unit.label).centered(from, top - 6.0)]
                }
            };
            Some(Group::new("arc", shapes).with("data-dependent", unit.tokens.start).into())
        };
        self.units.iter().filter_map(arc).collect()
    }
}

fn rise(level: usize) -> f32 {
    level as f32 * LEVEL + 4.0
}

fn caption(text: &str) -> Label {
    Label::new(Role::Caption, text)
}

/// An arrow that rises from `tail` to `top` and comes down at `tip`, broken for its label.
fn bridge(tail: f32, tip: f32, ground: f32, top: f32, label: &str, pen: Pen) -> Vec<Shape> {
    let (middle, direction) = ((tail + tip) / 2.0, (tip - tail).signum());
    let half = if label.is_empty() { 0.0 } else { direction * (caption(label).width() / 2.0 + 1.0) };
    let (turn, shoulder) = (direction * CORNER, top + CORNER);
    let data = format!(
        "M{tail:.1} {ground:.1}V{shoulder:.1}Q{tail:.1} {top:.1} {:.1} {top:.1}H{:.1}\
         M{:.1} {top:.1}H{:.1}Q{tip:.1} {top:.1} {tip:.1} {shoulder:.1}V{:.1}",
        tail + turn,
        middle - half,
        middle + half,
        tip - turn,
        ground - ARROW,
    );
    let mut shapes = vec![Shape::Path { data, pen: Some(pen), fill: None }, arrowhead(tip, ground, pen)];
    shapes.extend((!label.is_empty()).then(|| caption(label).centered(middle, top + 4.0)));
    shapes
}

fn arrowhead(x: f32, y: f32, pen: Pen) -> Shape {
    let half = 2.4 + pen.width;
    Shape::polygon([(x, y + 1.0), (x - half, y - ARROW), (x + half, y - ARROW)], pen.color)
}
