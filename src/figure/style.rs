//! Colours, pens, the margin and the roles of text.

/// The blank edge of a figure.
pub(super) const MARGIN: f32 = 12.0;

/// A colour by its use. A shape carries the light value and a class, `fill-ink` or `stroke-ink`,
/// through which the page sets that of its theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Color {
    Ink,
    Muted,
    /// Grid lines; too pale for text.
    Faint,
    /// The ground of a box.
    Tint,
    /// The ground of the figure.
    Paper,
    Blue,
    Green,
    Orange,
    Purple,
    Red,
}

impl Color {
    /// The name in a class, and the value on white.
    pub(super) fn name_and_value(self) -> (&'static str, &'static str) {
        match self {
            Self::Ink => ("ink", "#1c2126"),
            Self::Muted => ("muted", "#5b6570"),
            Self::Faint => ("faint", "#d3d9df"),
            Self::Tint => ("tint", "#f0f3f5"),
            Self::Paper => ("paper", "#ffffff"),
            Self::Blue => ("blue", "#1a5a9e"),
            Self::Green => ("green", "#1d6b4a"),
            Self::Orange => ("orange", "#a84f00"),
            Self::Purple => ("purple", "#74439c"),
            Self::Red => ("red", "#b3263a"),
        }
    }
}

/// How a line is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub color: Color,
    pub width: f32,
    /// An SVG dash array, or empty for a solid line.
    pub dashes: &'static str,
}

impl Pen {
    pub const GRID: Self = Self::solid(Color::Faint, 1.0);
    pub const LINE: Self = Self::solid(Color::Ink, 1.1);
    pub const ARC: Self = Self::solid(Color::Muted, 1.3);

    pub const fn solid(color: Color, width: f32) -> Self {
        Self { color, width, dashes: "" }
    }

    pub const fn dashed(self) -> Self {
        Self { dashes: "5 4", ..self }
    }
}

/// What a piece of text is, which decides its size and colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Word,
    Category,
    Supertag,
    /// Ordinary text.
    Body,
    /// The names of rows, rules, relations and axes.
    Caption,
}

impl Role {
    pub(super) fn size_and_color(self) -> (f32, Color) {
        match self {
            Self::Word => (22.0, Color::Ink),
            Self::Category => (16.0, Color::Blue),
            Self::Supertag => (14.0, Color::Green),
            Self::Body => (15.0, Color::Ink),
            Self::Caption => (13.0, Color::Muted),
        }
    }
}
