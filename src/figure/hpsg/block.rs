//! Boxes of shapes that nest, and a feature structure set in them.

use crate::figure::{Anchor, Color, Group, Label, Pen, Role, Shape};
use crate::hpsg::{Tag, Value};

const LINE: f32 = 21.0;
const BRACKET: Pen = Pen::solid(Color::Ink, 1.2);

/// Shapes whose top left corner is the origin.
#[derive(Default)]
pub struct Block {
    pub width: f32,
    pub height: f32,
    shapes: Vec<Shape>,
}

impl Block {
    pub fn text(label: Label) -> Self {
        let height = LINE.max(label.size * 1.3);
        let baseline = height / 2.0 + label.size * 0.35;
        Self { width: label.width(), height, shapes: vec![label.at(Anchor::Start, 0.0, baseline)] }
    }

    /// Centred in its box, for a text that no other lines up with: widths are only estimates.
    pub fn centered(label: Label) -> Self {
        let mut block = Self::text(label);
        if let [Shape::Text { anchor, at, .. }] = &mut block.shapes[..] {
            (*anchor, at.x) = (Anchor::Middle, block.width / 2.0);
        }
        block
    }

    pub fn at(self, x: f32, y: f32) -> Shape {
        Group::new("", self.shapes).moved(x, y).into()
    }

    /// Side by side, centred on one line.
    pub fn row(parts: impl IntoIterator<Item = Self>, gap: f32) -> Self {
        let parts: Vec<_> = parts.into_iter().collect();
        let mut row =
            Self { height: parts.iter().map(|part| part.height).fold(0.0, f32::max), ..Self::default() };
        for part in parts {
            let x = if row.shapes.is_empty() { 0.0 } else { row.width + gap };
            let y = (row.height - part.height) / 2.0;
            row.width = x + part.width;
            row.shapes.push(part.at(x, y));
        }
        row
    }

    /// One under another. `align` is 0 for the left edge and 0.5 for the middle.
    pub fn column(parts: impl IntoIterator<Item = Self>, gap: f32, align: f32) -> Self {
        let parts: Vec<_> = parts.into_iter().collect();
        let mut column =
            Self { width: parts.iter().map(|part| part.width).fold(0.0, f32::max), ..Self::default() };
        for part in parts {
            let y = if column.shapes.is_empty() { 0.0 } else { column.height + gap };
            let x = (column.width - part.width) * align;
            column.height = y + part.height;
            column.shapes.push(part.at(x, y));
        }
        column
    }

    /// Rows of a feature's name and a block, with the blocks lined up.
    pub fn table(rows: Vec<(String, Self)>) -> Self {
        let name = |name: &str| Self::text(Label::new(Role::Body, name).sized(13.0));
        let width = rows.iter().map(|(feature, _)| name(feature).width).fold(0.0, f32::max);
        let row =
            |(feature, value): (String, Self)| Self::row([Self { width, ..name(&feature) }, value], 7.0);
        Self::column(rows.into_iter().map(row), 1.0, 0.0)
    }

    pub fn tag(tag: Tag) -> Self {
        let color = if tag.is_sign { Color::Orange } else { Color::Green };
        let label = Label::new(Role::Body, tag.number.to_string()).sized(12.0).colored(color).bold();
        let width = label.width() + 6.0;
        let frame = Shape::rect((0.0, 3.0), width, 15.0, 1.0).outlined(Pen::solid(color, 1.1));
        let shapes = vec![frame, label.centered(width / 2.0, 14.8)];
        Self {
            width,
            height: LINE,
            shapes: vec![Group::new("tag", shapes).with("data-tag", tag.number).into()],
        }
    }

    pub fn value(value: &Value) -> Self {
        match value {
            Value::Atom(name) => Self::text(sort(name)),
            Value::Short(label, values) => {
                let values = if values.is_empty() { String::new() } else { format!("[{values}]") };
                Self::centered(Label::new(Role::Body, label).then_minor(values))
            }
            Value::Tagged(tag, value) => {
                Self::row([Self::tag(*tag)].into_iter().chain(value.as_deref().map(Self::value)), 4.0)
            }
            Value::List(members) => {
                let comma = || Self::text(Label::new(Role::Body, ","));
                let parts = members.iter().flat_map(|member| [comma(), Self::value(member)]).skip(1);
                let inside = Self::row(parts, 3.0);
                Self { height: inside.height.max(LINE), ..inside }.angled()
            }
            Value::Matrix(name, rows) => {
                let rows = rows.iter().map(|(feature, value)| (feature.clone(), Self::value(value)));
                let name = name.map(|name| Self::text(sort(name)));
                Self::column(name.into_iter().chain([Self::table(rows.collect())]), 0.0, 0.0).squared()
            }
        }
    }

    fn squared(self) -> Self {
        let (width, height) = (self.width + 14.0, self.height + 6.0);
        let side = |edge: f32, tip: f32| {
            Shape::polyline([(tip, 1.5), (edge, 1.5), (edge, height - 1.5), (tip, height - 1.5)], BRACKET)
        };
        Self {
            width,
            height,
            shapes: vec![side(0.6, 5.0), side(width - 0.6, width - 5.0), self.at(7.0, 3.0)],
        }
    }

    fn angled(self) -> Self {
        let depth = (self.height / 6.0).clamp(4.0, 9.0);
        let (width, height) = (self.width + 2.0 * depth + 7.0, self.height);
        let side = |point: f32, back: f32| {
            Shape::polyline([(back, 2.5), (point, height / 2.0), (back, height - 2.5)], Pen::LINE)
        };
        let shapes = vec![side(0.5, depth), side(width - 0.5, width - depth), self.at(depth + 3.5, 0.0)];
        Self { width, height, shapes }
    }
}

fn sort(name: &str) -> Label {
    Label::new(Role::Body, name).sized(14.0).colored(Color::Blue)
}
