//! A step plot under the words, drawn firmly as far as the parser has come.

use super::{Columns, caption, widest};
use crate::figure::{Anchor, Color, Group, Label, MARGIN, Pen, Role, Shape};

pub struct Plot {
    /// The lines of its name.
    pub name: Vec<Label>,
    pub values: Vec<usize>,
    /// How many of them are reached.
    pub reached: usize,
    pub color: Color,
}

impl Plot {
    pub fn new(name: &[&str], values: Vec<usize>, reached: usize, color: Color) -> Self {
        let name = name.iter().filter(|line| !line.is_empty()).map(|&line| caption(line)).collect();
        Self { name, values, reached, color }
    }

    pub fn gutter(&self) -> f32 {
        widest(&self.name) + 10.0
    }

    /// `unit` is the height of one item on the stack.
    pub fn height(&self, unit: f32) -> f32 {
        26.0 + unit * self.values.iter().max().map_or(0.0, |&most| most as f32)
    }

    pub fn shape(&self, columns: &Columns, ground: f32, unit: f32) -> Shape {
        let y = |word: usize| ground - unit * self.values[word] as f32;
        let steps = |words: std::ops::Range<usize>| {
            words.flat_map(|word| [(columns.edge(word), y(word)), (columns.edge(word + 1), y(word))])
        };
        let corners = [(columns.edge(self.reached), ground), (columns.edge(0), ground)];
        let mut shapes = vec![
            Shape::polygon(steps(0..self.reached).chain(corners), Color::Tint),
            Shape::line((columns.edge(0), ground), (columns.right(), ground), Pen::GRID),
            Shape::polyline(steps(0..self.values.len()), Pen::solid(Color::Faint, 1.5).dashed()),
            Shape::polyline(steps(0..self.reached), Pen::solid(self.color, 2.4)),
        ];
        for (word, value) in self.values.iter().enumerate() {
            let label = match word < self.reached {
                true => Label::new(Role::Body, value.to_string()).colored(self.color).bold(),
                false => caption(value.to_string()),
            };
            shapes.push(label.centered(columns.middle(word), y(word) - 6.0));
        }
        let line = |(index, line): (usize, &Label)| {
            line.clone().at(Anchor::Start, MARGIN, ground - 4.0 - 16.0 * index as f32)
        };
        shapes.extend(self.name.iter().rev().enumerate().map(line));
        Group::new("plot", shapes).defined("left-corner", "depth").into()
    }

    pub fn describe(&self, words: &[String]) -> String {
        let name: Vec<_> = self.name.iter().map(Label::text).collect();
        let values: Vec<_> =
            words.iter().zip(&self.values).map(|(word, value)| format!("{word} {value}")).collect();
        format!("{}: {}", name.join(" "), values.join(", "))
    }
}
