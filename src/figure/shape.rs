//! What figures are made of.

use super::{Anchor, Color, Label, Pen};
use crate::language::Language;

/// A picture with its text equivalent.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub width: f32,
    pub height: f32,
    /// The language of its words, which chooses the forms of kanji.
    pub lang: Language,
    /// A short name.
    pub title: String,
    /// All that the picture says, one statement a line.
    pub description: String,
    /// Back to front.
    pub shapes: Vec<Shape>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Text {
        label: Label,
        anchor: Anchor,
        at: Point,
    },
    /// `data` is an SVG path.
    Path {
        data: String,
        pen: Option<Pen>,
        fill: Option<Color>,
    },
    /// With neither pen nor fill, an area that only catches the pointer.
    Box {
        corner: Point,
        width: f32,
        height: f32,
        radius: f32,
        pen: Option<Pen>,
        fill: Option<Color>,
    },
    Group(Group),
}

/// Shapes that belong together, and what the page needs to make them respond.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Group {
    pub class: &'static str,
    /// Whole names, such as `data-token`, with their values.
    pub data: Vec<(&'static str, String)>,
    pub tooltip: Option<String>,
    /// Moves all the shapes.
    pub offset: Option<Point>,
    pub shapes: Vec<Shape>,
}

impl Shape {
    pub fn line(from: (f32, f32), to: (f32, f32), pen: Pen) -> Self {
        Self::polyline([from, to], pen)
    }

    pub fn polyline(points: impl IntoIterator<Item = (f32, f32)>, pen: Pen) -> Self {
        Self::Path { data: path_through(points), pen: Some(pen), fill: None }
    }

    pub fn polygon(points: impl IntoIterator<Item = (f32, f32)>, fill: Color) -> Self {
        Self::Path { data: path_through(points) + "Z", pen: None, fill: Some(fill) }
    }

    /// A box with its top left corner at `(x, y)`. It is unseen until `filled` or `outlined`.
    pub fn rect((x, y): (f32, f32), width: f32, height: f32, radius: f32) -> Self {
        Self::Box { corner: Point { x, y }, width, height, radius, pen: None, fill: None }
    }

    #[cfg(feature = "web")]
    pub fn circle((x, y): (f32, f32), radius: f32) -> Self {
        Self::rect((x - radius, y - radius), 2.0 * radius, 2.0 * radius, radius)
    }

    /// Fills a box or a path.
    pub fn filled(mut self, color: Color) -> Self {
        if let Self::Box { fill, .. } | Self::Path { fill, .. } = &mut self {
            *fill = Some(color);
        }
        self
    }

    /// Draws the edge of a box or a path.
    pub fn outlined(mut self, outline: Pen) -> Self {
        if let Self::Box { pen, .. } | Self::Path { pen, .. } = &mut self {
            *pen = Some(outline);
        }
        self
    }
}

fn path_through(points: impl IntoIterator<Item = (f32, f32)>) -> String {
    let step = |(index, (x, y))| format!("{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' });
    points.into_iter().enumerate().map(step).collect()
}

impl Label {
    /// The text with its baseline at `y`.
    pub fn at(self, anchor: Anchor, x: f32, y: f32) -> Shape {
        Shape::Text { label: self, anchor, at: Point { x, y } }
    }

    pub fn centered(self, x: f32, y: f32) -> Shape {
        self.at(Anchor::Middle, x, y)
    }
}

impl Group {
    pub fn new(class: &'static str, shapes: Vec<Shape>) -> Self {
        Self { class, shapes, ..Self::default() }
    }

    pub fn with(mut self, name: &'static str, value: impl ToString) -> Self {
        self.data.push((name, value.to_string()));
        self
    }

    pub fn explained(self, tooltip: impl Into<String>) -> Self {
        Self { tooltip: Some(tooltip.into()), ..self }
    }

    /// Names the entry of the glossary that explains it.
    pub fn defined(self, section: &str, symbol: &str) -> Self {
        self.with("data-section", section).with("data-term", symbol)
    }

    pub fn moved(self, x: f32, y: f32) -> Self {
        Self { offset: Some(Point { x, y }), ..self }
    }
}

impl From<Group> for Shape {
    fn from(group: Group) -> Self {
        Self::Group(group)
    }
}
