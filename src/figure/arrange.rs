//! Whole figures put together, and on a slide.

use super::{Figure, Group, Room, Shape};

const BETWEEN: f32 = 28.0;
/// Two figures stand side by side if that costs no more of their size than this.
const SIDE_BY_SIDE: f32 = 0.85;
const SLIDE: f32 = 16.0 / 9.0;

/// The edge along which two figures line up.
#[derive(Clone, Copy, PartialEq)]
pub enum Edge {
    Top,
    Bottom,
}

impl Figure {
    /// Whether two figures had better stand side by side than one over the other.
    pub(super) fn fits_beside(&self, other: &Self, room: Room) -> bool {
        let beside = room.scale(self.width + BETWEEN + other.width, self.height.max(other.height));
        let stacked = room.scale(self.width.max(other.width), self.height + other.height);
        beside >= stacked.min(SIDE_BY_SIDE)
    }

    /// Both as one, in whichever way suits the room.
    pub fn next_to(self, other: Self, edge: Edge, room: Room) -> Self {
        if self.fits_beside(&other, room) { self.beside(other, edge) } else { self.above(other) }
    }

    pub(super) fn beside(self, other: Self, edge: Edge) -> Self {
        let height = self.height.max(other.height);
        let top = |figure: &Self| if edge == Edge::Top { 0.0 } else { height - figure.height };
        let corners = [(0.0, top(&self)), (self.width + BETWEEN, top(&other))];
        self.joined(other, corners)
    }

    pub(super) fn above(self, other: Self) -> Self {
        let corners = [(0.0, 0.0), (0.0, self.height + BETWEEN / 2.0)];
        self.joined(other, corners)
    }

    fn joined(self, other: Self, [first, second]: [(f32, f32); 2]) -> Self {
        let part = |class, figure: &Self, shapes, (x, y)| -> Shape {
            Group::new(class, shapes).with("lang", figure.lang.code()).moved(x, y).into()
        };
        let name = other.title.split_once(": ").map_or(&*other.title, |(_, name)| name);
        Self {
            width: (first.0 + self.width).max(second.0 + other.width),
            height: (first.1 + self.height).max(second.1 + other.height),
            lang: self.lang,
            title: format!("{} | {name}", self.title),
            description: format!("{}\n\n{}", self.description, other.description),
            shapes: vec![
                part("first", &self, self.shapes.clone(), first),
                part("second", &other, other.shapes.clone(), second),
            ],
        }
    }

    /// In the middle of a 16:9 frame.
    pub fn on_slide(&self) -> Self {
        // A whole number of sixteenths, so that rounding keeps the shape.
        let width = (1.04 * self.width.max(self.height * SLIDE) / 16.0).ceil() * 16.0;
        let height = width / 16.0 * 9.0;
        let centred = Group::new("", self.shapes.clone())
            .moved((width - self.width) / 2.0, (height - self.height) / 2.0);
        Self { width, height, shapes: vec![centred.into()], ..self.clone() }
    }
}
