//! Dependency arcs over a row of words or bunsetsu.

use std::ops::Range;

use super::bridge::{ARROW, Bridge, CORNER, LEVEL, arrowhead, caption, levels, rise};
use super::{Color, Group, Pen, Settings, Shape};
use crate::analysis::{Analysis, Pin};
use crate::tree::ArcKind;

/// Between the feet of two arcs on one word.
const FOOT: f32 = 7.0;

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
        self.tokens.clone().map(|word| analysis.shown_form(word)).collect()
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
            analysis
                .bunsetsu
                .iter()
                .map(|b| unit(b.start..b.end, b.shown_head(), kind(b.typed().kind)))
                .collect()
        } else {
            let words = analysis.tokens.iter().enumerate();
            words
                .map(|(i, token)| unit(i..i + 1, token.shown_head().checked_sub(1), token.shown_deprel()))
                .collect()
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

    /// Stacks longer arcs over shorter ones, and spreads their feet so that only arcs that must cross do.
    fn nest(&mut self) {
        let mut arcs: Vec<_> =
            self.units.iter().zip(0_usize..).filter_map(|(u, i)| Some((i, u.head?))).collect();
        arcs.sort_by_key(|&(dependent, head)| dependent.abs_diff(head));
        for (&(dependent, _), level) in arcs.iter().zip(levels(&arcs)) {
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
        let bridge = |unit: &Unit| {
            let (from, to) = (middle(&unit.tokens), middle(&self.units[unit.head?].tokens) + unit.foot);
            let (tail, tip) = if self.between_bunsetsu { (from, to) } else { (to, from) };
            let top = ground - rise(unit.level);
            Some(Bridge { tail, tip, ground, top, label: caption(&unit.label), pen: unit.pen })
        };
        let bridges: Vec<_> = self.units.iter().map(bridge).collect();
        let root = self.units.iter().find(|unit| unit.head.is_none() && !self.between_bunsetsu);
        let mut groups = Vec::new();
        for (unit, bridge) in self.units.iter().zip(&bridges) {
            let shapes = match bridge {
                Some(bridge) => {
                    let mut legs = bridge.legs_of(bridges.iter().flatten());
                    legs.extend(root.map(|root| middle(&root.tokens)));
                    bridge.shapes(&legs)
                }
                None if self.between_bunsetsu => continue,
                None => self.stem(unit, middle(&unit.tokens), ground),
            };
            groups.push(Group::new("arc", shapes).with("data-dependent", unit.tokens.start).into());
        }
        groups
    }

    fn stem(&self, root: &Unit, x: f32, ground: f32) -> Vec<Shape> {
        let top = ground - rise(self.top_level()) - 14.0;
        let line = Shape::line((x, top), (x, ground - ARROW), root.pen);
        vec![line, arrowhead((x, ground), 1.0, root.pen), caption(&root.label).centered(x, top - 6.0)]
    }
}
