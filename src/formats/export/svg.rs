//! Figures as SVG documents that stand alone.

use super::xml;
use crate::figure::{Color, Element, Figure, Group, Node, Shape};
use crate::language::Language;

/// The figure in dark ink on white, whatever the theme, with its text equivalent.
pub fn svg(figure: &Figure) -> String {
    let mut figure = figure.clone();
    let ground = Shape::rect((0.0, 0.0), figure.width.ceil(), figure.height.ceil(), 0.0);
    figure.shapes.insert(0, ground.filled(Color::Paper));
    let mut root = figure
        .element()
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("xml:lang", figure.lang.code())
        .with("role", "img");
    let words =
        [Element::new("title").saying(&figure.title), Element::new("desc").saying(&figure.description)];
    root.children.splice(0..0, words.map(Node::Element));
    format!("{}{}", xml::DECLARATION, xml::write(&root))
}

/// The figures one under another.
pub(super) fn stack(figures: Vec<Figure>) -> Figure {
    let mut whole = Figure {
        width: 1.0,
        height: 1.0,
        lang: figures.first().map_or(Language::English, |first| first.lang),
        title: match &figures[..] {
            [only] => only.title.clone(),
            _ => format!("{} analyses", figures.len()),
        },
        description: figures
            .iter()
            .map(|figure| figure.description.as_str())
            .collect::<Vec<_>>()
            .join("\n\n"),
        shapes: Vec::new(),
    };
    let mut top = 0.0;
    for figure in figures {
        whole.shapes.push(
            Group::new("sentence", figure.shapes).with("lang", figure.lang.code()).moved(0.0, top).into(),
        );
        whole.width = whole.width.max(figure.width);
        whole.height = top + figure.height;
        top = whole.height.ceil() + 24.0;
    }
    whole
}
