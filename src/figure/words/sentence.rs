//! One sentence in the figure of words: the room that it needs, and its part of each line.

use std::ops::Range;

use super::lines::{Column, Line, Slot};
use super::rows::{FURTHER_LINE, Rows};
use crate::analysis::Analysis;
use crate::figure::arcs::Arcs;
use crate::figure::argument_arcs::ArgumentArcs;
use crate::figure::gaps::Gaps;
use crate::figure::{
    Anchor, Color, Group, Label, MARGIN, Pen, Role, Row, Settings, Shape, bridge, cells, word,
};

const GAP: f32 = 18.0;
const BUNSETSU_GAP: f32 = 12.0;
const WORD_HEIGHT: f32 = 38.0;
const BASELINE: f32 = 27.0;
const ROW_HEIGHT: f32 = 27.0;
const DEPTH_STEP: f32 = 20.0;

pub struct Sentence<'a> {
    pub(super) analysis: &'a Analysis,
    pub(super) settings: &'a Settings,
    /// Each word's column, in rising order.
    pub(super) slots: Vec<usize>,
    arcs: Option<Arcs>,
    gaps: Gaps<'a>,
    arguments: ArgumentArcs,
    rows: Rows<'a>,
}

/// Where the parts of one line stand, from top to bottom.
struct Heights {
    words: f32,
    baselines: Vec<f32>,
    bottom: f32,
}

impl<'a> Sentence<'a> {
    pub fn new(analysis: &'a Analysis, settings: &'a Settings, slots: Vec<usize>) -> Self {
        // In an exercise these would give the answers away.
        let is_open = !settings.is_exercise();
        Self {
            analysis,
            settings,
            slots,
            arcs: settings.shows(Row::Arcs).then(|| Arcs::new(analysis, settings)),
            gaps: Gaps::new(analysis, is_open && settings.shows(Row::Gaps)),
            arguments: if is_open && settings.argument_arcs {
                ArgumentArcs::new(analysis)
            } else {
                Default::default()
            },
            rows: Rows::new(analysis, settings),
        }
    }

    fn depth_name(&self) -> Option<&'static str> {
        self.settings.shows(Row::Depth).then(|| self.settings.interface.say("depth", "深さ"))
    }

    /// The room for the names of its rows.
    pub(super) fn gutter(&self) -> f32 {
        let names = self.rows.all.iter().map(|tags| tags.name).chain(self.depth_name());
        names.map(|name| Label::new(Role::Caption, name).width() + 8.0).fold(0.0, f32::max)
    }

    /// That of a line with a few arcs.
    pub(super) fn usual_height(&self) -> f32 {
        self.heights(&(0..self.slots.len()), self.arcs.as_ref().map_or(0.0, |_| 4.0 * bridge::LEVEL)).bottom
    }

    /// Widens the columns to hold its words, their tags and the labels of their arcs.
    pub(super) fn claim(&self, slots: &mut [Slot]) {
        let tokens = &self.analysis.tokens;
        for (index, &slot) in self.slots.iter().enumerate() {
            let tags = self.rows.all.iter().flat_map(|tags| &tags.cells[index]).map(Label::width);
            let letter = self.gaps.letter(index).map_or(0.0, |letter| letter.width());
            let width = tags.fold(word::label(self.analysis, index).width() + letter, f32::max).max(24.0);
            let starts_bunsetsu = self.analysis.bunsetsu.binary_search_by_key(&index, |it| it.start).is_ok();
            let slot = &mut slots[slot];
            slot.half_width = slot.half_width.max((width + GAP) / 2.0);
            slot.before = slot
                .before
                .max(self.gaps.room_before(index) + if starts_bunsetsu { BUNSETSU_GAP } else { 0.0 });
            slot.clings |= !starts_bunsetsu && index > 0 && tokens[index - 1].end == tokens[index].start;
        }
        if let Some(&last) = self.slots.last() {
            let room = self.gaps.room_before(tokens.len());
            slots[last].after = slots[last].after.max(room);
            slots.get_mut(last + 1).into_iter().for_each(|next| next.before = next.before.max(room));
        }
        for (from, to, distance) in self.arcs.iter().flat_map(Arcs::reaches).chain(self.arguments.reaches()) {
            let (from, to) = (self.slots[from], self.slots[to]);
            if from < to {
                slots[from].reaches_on.push((to, distance));
                slots[to].reaches_back.push((from, distance));
            }
        }
    }

    fn heights(&self, words: &Range<usize>, top: f32) -> Heights {
        let (mut baselines, mut bottom) = (Vec::new(), top + WORD_HEIGHT + self.arguments.height(words));
        for tags in &self.rows.all {
            baselines.push(bottom + ROW_HEIGHT - 5.0);
            let lines = tags.cells[words.clone()].iter().map(Vec::len).max().unwrap_or(0);
            bottom += ROW_HEIGHT + lines.saturating_sub(1) as f32 * FURTHER_LINE;
        }
        let depth = self.analysis.tokens[words.clone()].iter().map(|token| token.depth).max().unwrap_or(0);
        bottom += self.depth_name().map_or(6.0, |_| 26.0 + depth as f32 * DEPTH_STEP);
        Heights { words: top, baselines, bottom }
    }

    /// Adds its words on a line, and tells where they end. Arcs that run on go as far as `right`.
    pub(super) fn paint(&self, line: &Line, right: f32, top: f32, shapes: &mut Vec<Shape>) -> f32 {
        let first_from = |slot| self.slots.partition_point(|&own| own < slot);
        let words = first_from(line.slots.start)..first_from(line.slots.end);
        if words.is_empty() {
            return top;
        }
        let column =
            |word: usize| line.columns[self.slots[word.clamp(words.start, words.end - 1)] - line.slots.start];
        let stack = self.arcs.as_ref().map(|arcs| arcs.over(&words));
        let heights = self.heights(&words, top + stack.as_ref().map_or(0.0, |stack| stack.height()));
        let (top, ui) = (heights.words, self.settings.interface);

        shapes.extend(self.row_names(&heights));
        for bunsetsu in
            self.analysis.bunsetsu.iter().filter(|it| it.end > words.start && it.start < words.end)
        {
            let (left, right) = (column(bunsetsu.start).left, column(bunsetsu.end - 1).right);
            shapes.push(
                Shape::rect((left, top), right - left, WORD_HEIGHT, 8.0)
                    .filled(Color::Tint)
                    .outlined(Pen::GRID),
            );
        }
        let columns: Vec<_> = words.clone().map(column).collect();
        let levels = words.clone().map(|word| self.level(word, &heights));
        let plot = self.depth_name().map(|_| step_plot(&columns, levels, heights.bottom));
        shapes.extend(plot.iter().map(|(area, _)| area.clone()));
        for word in words.clone() {
            shapes.extend(self.gaps.shapes(word, column(word).left, top + BASELINE, ui));
            shapes.push(self.word(word, column(word), &heights));
        }
        if words.end == self.slots.len() {
            let end = column(words.end).right + self.gaps.room_before(words.end);
            shapes.extend(self.gaps.shapes(words.end, end, top + BASELINE, ui));
        }
        let middle = |run: &Range<usize>| (column(run.start).middle + column(run.end - 1).middle) / 2.0;
        let line = bridge::Line { words: words.clone(), edges: MARGIN..right, middle: &middle };
        shapes.extend(self.arguments.shapes(&line, top + WORD_HEIGHT + 1.0));
        shapes.extend(plot.map(|(_, line)| line));
        shapes.extend(stack.iter().flat_map(|stack| stack.shapes(&line, top - 1.0)));
        heights.bottom
    }

    fn row_names(&self, heights: &Heights) -> Vec<Shape> {
        let rows = self.rows.all.iter().zip(&heights.baselines).map(|(tags, &y)| (tags.name, tags.term, y));
        let name = |(name, term, y)| {
            let text = Label::new(Role::Caption, name).at(Anchor::Start, MARGIN, y);
            Group::new("row-name", vec![text]).defined("rows", term).with("data-explain", name).into()
        };
        rows.chain(self.depth_name().map(|name| (name, "depth", heights.bottom - 6.0))).map(name).collect()
    }

    /// Where the plot of depth runs under a word.
    fn level(&self, word: usize, heights: &Heights) -> f32 {
        heights.bottom - self.analysis.tokens[word].depth as f32 * DEPTH_STEP
    }

    fn word(&self, index: usize, Column { middle: x, left, right }: Column, heights: &Heights) -> Shape {
        let (&Self { analysis, settings, .. }, top) = (self, heights.words);
        let mut parts = vec![Shape::rect((left, top), right - left, heights.bottom - top, 8.0)];
        parts.extend(word::shapes(analysis, index, (x, top + BASELINE), settings));
        if let Some(letter) = self.gaps.letter(index) {
            let end = x + word::label(analysis, index).width() / 2.0 + 0.5;
            parts.push(letter.at(Anchor::Start, end, top + BASELINE + 6.0));
        }
        for (tags, &y) in self.rows.all.iter().zip(&heights.baselines) {
            parts.extend(self.rows.cell(tags, index, (x, y)));
        }
        if let Some(name) = self.depth_name() {
            let (depth, y) = (analysis.tokens[index].depth, self.level(index, heights) - 8.0);
            let label = Label::new(Role::Body, depth.to_string()).colored(Color::Purple);
            parts.extend(cells::frame(Row::Depth, index, &label, (x, y), settings));
            let group = Group::new("depth", vec![label.centered(x, y)]).defined("rows", "depth");
            parts.push(group.with("data-explain", format!("{name} {depth}")).into());
        }
        word::group(analysis, index, parts, settings)
    }

    pub(super) fn describe(&self) -> String {
        let (analysis, ui, mut lines) = (self.analysis, self.settings.interface, Vec::new());
        for (index, token) in analysis.tokens.iter().enumerate() {
            let mut tags = self.rows.describe(index);
            tags.extend(self.depth_name().map(|name| format!("{name} {}", token.depth)));
            lines.push(format!("{}: {}", token.form, tags.join("; ")));
        }
        let units = self.arcs.iter().flat_map(|arcs| &arcs.units);
        lines.extend(units.filter(|unit| !unit.is_hidden).map(|unit| unit.statement.clone()));
        if !self.settings.is_exercise() {
            lines.extend((0..analysis.tokens.len()).filter_map(|index| word::arguments(analysis, index, ui)));
        }
        lines.extend(word::warnings(analysis, ui));
        lines.join("\n")
    }
}

/// The area under the steps, and their line.
fn step_plot(columns: &[Column], levels: impl Iterator<Item = f32>, ground: f32) -> (Shape, Shape) {
    let between = columns.windows(2).map(|pair| (pair[0].right + pair[1].left) / 2.0);
    let (left, right) = (columns.first().map(|first| first.left), columns.last().map(|last| last.right));
    let edges: Vec<_> = left.into_iter().chain(between).chain(right).collect();
    let points: Vec<_> = edges.windows(2).zip(levels).flat_map(|(x, y)| [(x[0], y), (x[1], y)]).collect();
    let corners = right.into_iter().chain(left).map(|x| (x, ground));
    let area = Shape::polygon(points.iter().copied().chain(corners), Color::Tint);
    (area, Shape::polyline(points, Pen::solid(Color::Purple, 2.0)))
}
