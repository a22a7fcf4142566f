//! Columns of words, broken into lines.

use std::ops::Range;

use crate::figure::{MARGIN, Room};

/// More would make a slide's text too small, whatever its shape.
const MOST_SLIDE_LINES: usize = 12;

/// How far a figure may shrink to stay on one line, and to have fewer. In a narrow room its text is small already.
const SQUEEZE: [f32; 2] = [0.76, 0.88];
const NARROW: f32 = 700.0;

/// What one column asks for. It holds a word of each sentence that has one there.
#[derive(Clone, Default)]
pub struct Slot {
    pub half_width: f32,
    /// Before the column and after it: for gaps, and between bunsetsu.
    pub before: f32,
    pub after: f32,
    /// Whether a line had better not start with it.
    pub clings: bool,
    /// Earlier and later slots, each with how far away it must be for the label of an arc.
    pub reaches_back: Vec<(usize, f32)>,
    pub reaches_on: Vec<(usize, f32)>,
}

#[derive(Clone, Copy)]
pub struct Column {
    pub middle: f32,
    pub left: f32,
    pub right: f32,
}

pub struct Line {
    pub slots: Range<usize>,
    pub columns: Vec<Column>,
    /// With the arcs that run on.
    pub right: f32,
}

/// The columns start at `left`. A line is about `height` tall.
pub fn break_lines(slots: &[Slot], left: f32, height: f32, room: Option<Room>) -> Vec<Line> {
    let whole = filled(slots, left, f32::INFINITY);
    let Some(room) = room else { return whole };
    if room.scrolls {
        let [one_line, each_line] =
            if room.width < NARROW { [1.0; 2] } else { SQUEEZE }.map(|it| room.width / it - MARGIN);
        return if right(&whole) <= one_line { whole } else { evened(slots, left, each_line) };
    }
    let scale = |lines: &[Line]| room.scale(right(lines) + MARGIN, height * lines.len() as f32);
    let (length, mut best) = (right(&whole) - left, whole);
    for count in 2..=MOST_SLIDE_LINES {
        let lines = evened(slots, left, left + 1.2 * length / count as f32);
        // Fewer lines are easier to follow, so a further one must pay.
        if scale(&best) < 1.0 && scale(&lines) > 1.1 * scale(&best) {
            best = lines;
        }
    }
    best
}

pub fn right(lines: &[Line]) -> f32 {
    lines.iter().map(|line| line.right).fold(0.0, f32::max)
}

/// As few lines as the width allows, and of those the narrowest, so that the last is no stub.
fn evened(slots: &[Slot], left: f32, width: f32) -> Vec<Line> {
    let mut best = filled(slots, left, width);
    for share in [0.94, 0.88, 0.82, 0.76, 0.7, 0.64] {
        let lines = filled(slots, left, width * share);
        if lines.len() > best.len() {
            break;
        }
        best = lines;
    }
    best
}

fn filled(slots: &[Slot], left: f32, width: f32) -> Vec<Line> {
    let (mut lines, mut start) = (Vec::new(), 0);
    while start < slots.len() {
        let line = line_from(slots, start, left, width);
        start = line.slots.end;
        lines.push(line);
    }
    lines
}

/// It has one column at least, however wide.
fn line_from(slots: &[Slot], start: usize, left: f32, width: f32) -> Line {
    let mut columns: Vec<Column> = Vec::new();
    for slot in &slots[start..] {
        let edge = columns.last().map_or(left, |last| last.right);
        let mut middle = edge + slot.before + slot.half_width;
        for &(from, distance) in &slot.reaches_back {
            middle =
                middle.max(from.checked_sub(start).map_or(MARGIN, |place| columns[place].middle) + distance);
        }
        if middle + slot.half_width > width && !columns.is_empty() {
            break;
        }
        columns.push(Column { middle, left: middle - slot.half_width, right: middle + slot.half_width });
    }
    let right = |end: usize| {
        let mut right = columns[end - 1 - start].right + slots[end - 1].after;
        for (slot, column) in slots[start..end].iter().zip(&columns) {
            let running_on = slot.reaches_on.iter().filter(|&&(to, _)| to >= end);
            right = running_on.map(|(_, distance)| column.middle + distance).fold(right, f32::max);
        }
        right
    };
    let mut fitting = (start + 1..=start + columns.len()).rev().filter(|&end| right(end) <= width);
    let is_free = |&end: &usize| slots.get(end).is_none_or(|next| !next.clings);
    let end = fitting.clone().find(is_free).or_else(|| fitting.next()).unwrap_or(start + 1);
    let right = right(end);
    columns.truncate(end - start);
    Line { slots: start..end, columns, right }
}
