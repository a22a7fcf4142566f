//! Shapes as SVG elements, which the page turns into DOM nodes and the export into text.
//!
//! Styles are attributes and not CSS, which slide programs ignore.

use super::text::{FONTS, MINOR};
use super::{Anchor, Color, Figure, Group, Label, Pen, Point, Shape};

/// An SVG element. Nothing in it is escaped.
#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    pub name: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    pub children: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Element(Element),
    Text(String),
}

impl Element {
    pub fn new(name: &'static str) -> Self {
        Self { name, attributes: Vec::new(), children: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, value: impl ToString) -> Self {
        self.attributes.push((name, value.to_string()));
        self
    }

    pub fn containing(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children.into_iter().map(Node::Element));
        self
    }

    pub fn saying(mut self, text: &str) -> Self {
        self.children.push(Node::Text(text.into()));
        self
    }

    fn length(self, name: &'static str, value: f32) -> Self {
        self.with(name, (value * 10.0).round() / 10.0)
    }

    fn painted(mut self, pen: Option<Pen>, fill: Option<Color>) -> Self {
        let fill = fill.map(Color::name_and_value);
        let mut classes = Vec::from_iter(fill.map(|(name, _)| format!("fill-{name}")));
        self = self.with("fill", fill.map_or("none", |(_, value)| value));
        if let Some(pen) = pen {
            let (name, value) = pen.color.name_and_value();
            classes.push(format!("stroke-{name}"));
            self = self.with("stroke", value).length("stroke-width", pen.width);
            if !pen.dashes.is_empty() {
                self = self.with("stroke-dasharray", pen.dashes);
            }
        }
        if classes.is_empty() {
            return self.with("class", "area").with("pointer-events", "all");
        }
        self.with("class", classes.join(" "))
    }
}

impl Figure {
    /// The `svg` element at natural size, without the title and the description.
    pub fn element(&self) -> Element {
        let (width, height) = (self.width.ceil(), self.height.ceil());
        Element::new("svg")
            .with("width", width)
            .with("height", height)
            .with("viewBox", format!("0 0 {width} {height}"))
            .with("lang", self.lang.code())
            .with("font-family", FONTS)
            .with("stroke-linejoin", "round")
            .containing(self.shapes.iter().map(element))
    }
}

fn element(shape: &Shape) -> Element {
    match shape {
        Shape::Text { label, anchor, at } => text(label, *anchor, *at),
        Shape::Path { data, pen, fill } => Element::new("path").with("d", data).painted(*pen, *fill),
        Shape::Box { corner, width, height, radius, pen, fill } => Element::new("rect")
            .length("x", corner.x)
            .length("y", corner.y)
            .length("width", *width)
            .length("height", *height)
            .length("rx", *radius)
            .painted(*pen, *fill),
        Shape::Group(inner) => group(inner),
    }
}

fn text(label: &Label, anchor: Anchor, at: Point) -> Element {
    let mut text = Element::new("text").length("x", at.x).length("y", at.y).length("font-size", label.size);
    text = match anchor {
        Anchor::Start => text,
        Anchor::Middle => text.with("text-anchor", "middle"),
        #[cfg(feature = "web")]
        Anchor::End => text.with("text-anchor", "end"),
    };
    if label.bold {
        text = text.with("font-weight", "bold");
    }
    label.runs.iter().fold(text.painted(None, Some(label.color)), |text, run| {
        if run.minor {
            text.containing([Element::new("tspan").length("font-size", label.size * MINOR).saying(&run.text)])
        } else {
            text.saying(&run.text)
        }
    })
}

fn group(group: &Group) -> Element {
    let mut outer = Element::new("g");
    if !group.class.is_empty() {
        outer = outer.with("class", group.class);
    }
    if let Some(Point { x, y }) = group.offset {
        outer = outer.with("transform", format!("translate({x:.1} {y:.1})"));
    }
    outer.attributes.extend(group.data.iter().cloned());
    outer
        .containing(group.tooltip.iter().map(|tooltip| Element::new("title").saying(tooltip)))
        .containing(group.shapes.iter().map(element))
}
