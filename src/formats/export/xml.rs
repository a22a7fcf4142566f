//! Elements as XML text.

use crate::figure::{Element, Node};

pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// The element, with a line for each descendant except where white space would count as text.
pub fn write(element: &Element) -> String {
    let mut out = String::new();
    append(&mut out, element, "\n");
    out
}

fn append(out: &mut String, element: &Element, line_end: &str) {
    out.extend(["<", element.name]);
    for (name, value) in &element.attributes {
        out.extend([" ", name, "=\""]);
        escape(out, value);
        out.push('"');
    }
    if element.children.is_empty() {
        return out.extend(["/>", line_end]);
    }
    let holds_text =
        element.name == "text" || element.children.iter().any(|child| matches!(child, Node::Text(_)));
    let inner_line_end = if holds_text { "" } else { line_end };
    out.extend([">", inner_line_end]);
    for child in &element.children {
        match child {
            Node::Element(child) => append(out, child, inner_line_end),
            Node::Text(text) => escape(out, text),
        }
    }
    out.extend(["</", element.name, ">", line_end]);
}

fn escape(out: &mut String, text: &str) {
    for character in text.chars() {
        match character {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\t' => out.push_str("&#9;"),
            '\n' => out.push_str("&#10;"),
            '\r' => out.push_str("&#13;"),
            // XML 1.0 cannot hold these, even as references.
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => out.push(char::REPLACEMENT_CHARACTER),
            _ => out.push(character),
        }
    }
}
