//! Arcs under the words, from each predicate to its arguments.

use std::ops::Range;

use super::bridge::{Bridge, CORNER, Line, caption, levels, rise};
use super::{Color, Group, Label, Pen, Shape};
use crate::analysis::{Analysis, Role};

const PEN: Pen = Pen::solid(Color::Orange, 1.3);
/// Between two ends on one word, and the most that they take up together.
const FOOT: f32 = 9.0;
const FEET: f32 = 36.0;
/// The line that names dropped arguments.
const LINE: f32 = 20.0;

struct Arc {
    predicate: usize,
    argument: usize,
    role: Role,
    level: usize,
    /// How far from the middle of the predicate and of the argument it ends.
    feet: [f32; 2],
}

#[derive(Default)]
pub struct ArgumentArcs {
    arcs: Vec<Arc>,
    /// Each predicate that has dropped arguments, with the label that names them.
    dropped: Vec<(usize, Label)>,
}

impl ArgumentArcs {
    pub fn new(analysis: &Analysis) -> Self {
        let mut arcs = Vec::new();
        for (predicate, token) in analysis.tokens.iter().enumerate() {
            for argument in &token.arguments {
                arcs.push(Arc {
                    predicate,
                    argument: argument.token,
                    role: argument.role,
                    level: 0,
                    feet: [0.0; 2],
                });
            }
        }
        let spans: Vec<_> = arcs.iter().map(|arc| (arc.predicate, arc.argument)).collect();
        arcs.iter_mut()
            .zip(levels(&spans, &(0..analysis.tokens.len())))
            .for_each(|(arc, level)| arc.level = level);
        let mut all = Self { arcs, dropped: Vec::new() };
        for (word, token) in analysis.tokens.iter().enumerate().filter(|(_, token)| !token.dropped.is_empty())
        {
            let roles: Vec<_> = token.dropped.iter().map(|role| format!("{role} ∅")).collect();
            all.dropped.push((word, caption(&roles.join(", ")).colored(PEN.color)));
        }
        (0..analysis.tokens.len()).for_each(|word| all.spread_feet(word));
        all
    }

    /// The lower an arc, the nearer to its other end it stands, so that nested arcs do not cross.
    fn spread_feet(&mut self, word: usize) {
        let mut ends = Vec::new();
        for arc in &mut self.arcs {
            let Some(end) = [arc.predicate, arc.argument].iter().position(|&end| end == word) else {
                continue;
            };
            let order =
                if arc.predicate.min(arc.argument) < word { arc.level } else { usize::MAX - arc.level };
            ends.push((order, &mut arc.feet[end]));
        }
        ends.sort_by_key(|&(order, _)| order);
        let (count, step) = (ends.len() as f32, FOOT.min(FEET / ends.len() as f32));
        for (place, (_, foot)) in ends.into_iter().enumerate() {
            *foot = (place as f32 - (count - 1.0) / 2.0) * step;
        }
    }

    /// Each arc's left and right word, and how far apart they must be for its label.
    pub fn reaches(&self) -> impl Iterator<Item = (usize, usize, f32)> {
        let arcs = self.arcs.iter().map(|arc| {
            let room = caption(&arc.role.to_string()).width() + arc.feet[0].abs() + arc.feet[1].abs();
            (arc.predicate.min(arc.argument), arc.predicate.max(arc.argument), room + 2.0 * CORNER + 2.0)
        });
        let labels = self
            .dropped
            .windows(2)
            .map(|pair| (pair[0].0, pair[1].0, (pair[0].1.width() + pair[1].1.width()) / 2.0 + FOOT));
        arcs.chain(labels)
    }

    /// Those that touch a line of words, each with its level there.
    fn under(&self, words: &Range<usize>) -> Vec<(&Arc, usize)> {
        let spans: Vec<_> = self.arcs.iter().map(|arc| (arc.predicate, arc.argument)).collect();
        self.arcs.iter().zip(levels(&spans, words)).filter(|&(_, level)| level > 0).collect()
    }

    /// The room needed under a line of words.
    pub fn height(&self, words: &Range<usize>) -> f32 {
        let arcs = self.under(words).iter().map(|&(_, level)| rise(level) + 8.0).fold(0.0, f32::max);
        arcs + if self.dropped.iter().any(|(word, _)| words.contains(word)) { LINE } else { 0.0 }
    }

    /// The arcs hang from `ground`.
    pub fn shapes(&self, line: &Line, ground: f32) -> Vec<Shape> {
        let end = |word: usize, foot| line.end(&(word..word + 1), foot);
        let bridge = |&(arc, level): &(&Arc, usize)| Bridge {
            tail: end(arc.predicate, arc.feet[0]),
            tip: end(arc.argument, arc.feet[1]),
            ground,
            top: ground + rise(level),
            label: caption(&arc.role.to_string()).colored(PEN.color),
            pen: PEN,
        };
        let arcs = self.under(&line.words);
        let bridges: Vec<_> = arcs.iter().map(bridge).collect();
        let mut shapes = Vec::new();
        for ((arc, _), bridge) in arcs.iter().zip(&bridges) {
            let group = Group::new("argument", bridge.shapes(&bridge.legs_of(bridges.iter())));
            shapes.push(
                group.with("data-predicate", arc.predicate).defined("roles", &arc.role.to_string()).into(),
            );
        }
        let baseline = ground + self.height(&line.words) - 6.0;
        for (word, label) in self.dropped.iter().filter(|(word, _)| line.words.contains(word)) {
            let text = label.clone().centered(end(*word, 0.0).x(), baseline);
            shapes.push(Group::new("dropped", vec![text]).defined("roles", "∅").into());
        }
        shapes
    }
}
