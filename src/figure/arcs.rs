//! Dependency arcs over a row of words or bunsetsu.

use std::ops::Range;

use super::bridge::{ARROW, Bridge, CORNER, End, LEVEL, Line, arrowhead, caption, levels, rise};
use super::{Color, Group, Pen, Row, Settings, Shape};
use crate::analysis::Analysis;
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
    /// Its words, by which an arc that runs on to another line says where it goes.
    name: String,
    /// The arc in words.
    pub statement: String,
    /// In an exercise.
    pub is_hidden: bool,
}

impl Unit {
    pub fn text(&self, analysis: &Analysis) -> String {
        self.tokens.clone().map(|word| analysis.shown_form(word)).collect()
    }

    fn new(tokens: Range<usize>, head: Option<usize>, label: &str, pen: Pen) -> Self {
        let (name, statement) = (String::new(), String::new());
        Self {
            tokens,
            head,
            label: label.into(),
            pen,
            level: 0,
            foot: 0.0,
            name,
            statement,
            is_hidden: false,
        }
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
            let pen = if tokens.clone().any(|word| settings.is_pinned(Row::Arcs, word)) {
                Pen::solid(Color::Orange, 2.6)
            } else if tokens.clone().any(|word| settings.differs(Row::Arcs, word)) {
                Pen::solid(Color::Purple, 2.6)
            } else {
                Pen::ARC
            };
            let unit = Unit::new(tokens, head, label, pen);
            Unit {
                name: unit.text(analysis),
                is_hidden: settings.hidden_arcs.contains(&unit.tokens.start),
                ..unit
            }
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
        for index in 0..arcs.units.len() {
            arcs.units[index].statement = arcs.statement(&arcs.units[index], settings);
        }
        arcs
    }

    fn statement(&self, Unit { name, head, label, .. }: &Unit, settings: &Settings) -> String {
        let Some(head) = head.map(|head| &self.units[head].name) else {
            return settings.interface.say(format!("“{name}” is the root"), format!("「{name}」が根"));
        };
        let label = if label.is_empty() { String::new() } else { format!(" ({label})") };
        settings
            .interface
            .say(format!("“{name}” depends on “{head}”"), format!("「{name}」は「{head}」に係る"))
            + &label
    }

    /// From each bunsetsu's head, label and pen. Each bunsetsu counts as one word.
    #[cfg(feature = "web")]
    pub fn of_bunsetsu<'a>(arcs: impl Iterator<Item = (Option<usize>, &'a str, Pen)>) -> Self {
        let unit = |(index, (head, label, pen)): (usize, (_, &str, _))| {
            Unit::new(index..index + 1, head, label, pen)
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
        for (&(dependent, _), level) in arcs.iter().zip(levels(&arcs, &(0..self.units.len()))) {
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

    /// Those that touch a line of words.
    pub(super) fn over(&self, words: &Range<usize>) -> Stack<'_> {
        let starts = |unit: &Unit| Some((unit.tokens.start, self.units[unit.head?].tokens.start));
        let spans: Vec<_> = self.units.iter().filter_map(starts).collect();
        let dependents = self.units.iter().filter(|unit| unit.head.is_some());
        let stacked = dependents.zip(levels(&spans, words)).filter(|&(_, level)| level > 0).collect();
        let is_root = |unit: &&Unit| unit.head.is_none() && words.contains(&unit.tokens.start);
        Stack {
            arcs: self,
            stacked,
            root: self.units.iter().find(is_root).filter(|_| !self.between_bunsetsu),
        }
    }
}

/// The arcs over one line.
pub(super) struct Stack<'a> {
    arcs: &'a Arcs,
    /// Each dependent with the level of its arc.
    stacked: Vec<(&'a Unit, usize)>,
    root: Option<&'a Unit>,
}

impl Stack<'_> {
    fn top_level(&self) -> usize {
        self.stacked.iter().map(|&(_, level)| level).max().unwrap_or(0)
    }

    /// The room needed above the words.
    pub fn height(&self) -> f32 {
        rise(self.top_level()) + self.root.map_or(0.0, |_| LEVEL) + 8.0
    }

    /// The arcs stand on `ground`. The root's comes last.
    pub fn shapes(&self, line: &Line, ground: f32) -> Vec<Shape> {
        let shown = self.stacked.iter().filter(|(unit, _)| !unit.is_hidden);
        let bridges: Vec<_> = shown
            .filter_map(|&(unit, level)| Some((unit, self.bridge(unit, line, ground, level)?)))
            .collect();
        let root = self.root.filter(|root| !root.is_hidden).map(|root| (root, (line.middle)(&root.tokens)));
        let mut groups = Vec::new();
        for (unit, bridge) in &bridges {
            let mut legs = bridge.legs_of(bridges.iter().map(|(_, other)| other));
            legs.extend(root.map(|(_, x)| x));
            groups.push(self.group(unit, bridge.shapes(&legs)));
        }
        groups.extend(root.map(|(root, x)| self.group(root, self.stem(root, x, ground))));
        groups
    }

    fn bridge(&self, unit: &Unit, line: &Line, ground: f32, level: usize) -> Option<Bridge> {
        let head = &self.arcs.units[unit.head?];
        let (from, to) = (line.end(&unit.tokens, 0.0), line.end(&head.tokens, unit.foot));
        let (tail, tip) = if self.arcs.between_bunsetsu { (from, to) } else { (to, from) };
        let label = match (from, to) {
            _ if !unit.label.is_empty() || !self.arcs.between_bunsetsu => unit.label.clone(),
            (End::Foot(_), End::Foot(_)) => String::new(),
            (End::Foot(_), End::Edge(_)) => format!("→ {}", head.name),
            (End::Edge(_), End::Foot(_)) => format!("{} →", unit.name),
            (End::Edge(_), End::Edge(_)) => format!("{} → {}", unit.name, head.name),
        };
        Some(Bridge { tail, tip, ground, top: ground - rise(level), label: caption(&label), pen: unit.pen })
    }

    fn group(&self, unit: &Unit, shapes: Vec<Shape>) -> Shape {
        let mut group = Group::new("arc", shapes).with("data-dependent", unit.tokens.start);
        if !self.arcs.between_bunsetsu {
            group = group.defined("relations", &unit.label);
        }
        if unit.statement.is_empty() { group.into() } else { group.explained(&unit.statement).into() }
    }

    fn stem(&self, root: &Unit, x: f32, ground: f32) -> Vec<Shape> {
        let top = ground - rise(self.top_level()) - 14.0;
        let line = Shape::line((x, top), (x, ground - ARROW), root.pen);
        vec![line, arrowhead((x, ground), 1.0, root.pen), caption(&root.label).centered(x, top - 6.0)]
    }
}
