//! A figure's elements as Yew's nodes, so that text can only ever be text.

use yew::Html;
use yew::virtual_dom::VTag;

use crate::figure::{Element, Figure, Node};

/// The groups that the reader may choose: those with a number in `attribute`.
#[derive(Clone, Copy, PartialEq)]
pub struct Choice {
    pub attribute: &'static str,
    pub chosen: Option<usize>,
}

pub fn draw(figure: &Figure, choices: &[Choice]) -> Html {
    let mut root = figure.element();
    // In ems, so that a style sheet scales a figure as it does text.
    root.attributes.retain(|(name, _)| !["width", "height"].contains(name));
    let mut root = root
        .with("width", format!("{}em", figure.width.ceil() / 16.0))
        .with("height", format!("{}em", figure.height.ceil() / 16.0))
        .with("role", if choices.is_empty() { "img" } else { "group" })
        .with("aria-label", &figure.title);
    make_buttons(&mut root, choices, &mut true);
    node(root)
}

/// Tab stops at the first and the chosen; the arrow keys reach the others.
fn make_buttons(element: &mut Element, choices: &[Choice], is_first: &mut bool) {
    let offered = |choice: &Choice| {
        Some((*choice, &element.attributes.iter().find(|(name, _)| *name == choice.attribute)?.1))
    };
    if let Some((choice, number)) = choices.iter().find_map(offered) {
        let is_chosen = choice.chosen.is_some() && number.parse().ok() == choice.chosen;
        let tab_index = if std::mem::take(is_first) || is_chosen { "0" } else { "-1" };
        element.attributes.extend([
            ("role", "button".into()),
            ("tabindex", tab_index.into()),
            ("aria-pressed", is_chosen.to_string()),
        ]);
        return;
    }
    for child in &mut element.children {
        if let Node::Element(child) = child {
            make_buttons(child, choices, is_first);
        }
    }
}

fn node(element: Element) -> Html {
    let mut tag = VTag::new(element.name);
    for (name, value) in element.attributes {
        tag.add_attribute(name, value);
    }
    tag.add_children(element.children.into_iter().map(|child| match child {
        Node::Element(child) => node(child),
        Node::Text(text) => text.into(),
    }));
    tag.into()
}
