//! Figures as SVG documents that stand alone.

use super::xml;
use crate::figure::{Color, Element, Figure, Node, Shape};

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
