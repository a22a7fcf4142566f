//! The tree after one of Kojima's passes, with what the pass has added in orange.

use super::outline::{Node, Outline};
use super::tree::{self, Labelled};
use super::{Anchor, Color, Figure, Group, Label, Role, Settings, Shape, category_label, cells, juman};
use crate::analysis::Analysis;
use crate::tree::sketch::{Constituent, Sketch};

struct Labels<'a> {
    analysis: &'a Analysis,
    sketch: &'a Sketch,
    before: Option<&'a Sketch>,
    settings: &'a Settings,
}

impl Labels<'_> {
    /// The same node before the pass: of the same words, and over as many single branches.
    fn earlier(&self, index: usize) -> Option<&Constituent> {
        let span = &self.sketch.0[index].span;
        let height = self.sketch.0[..index].iter().filter(|below| below.span == *span).count();
        self.before?.0.iter().filter(|other| other.span == *span).nth(height)
    }

    /// A word shows its part of speech until it has a category.
    fn text(&self, index: usize) -> Option<Label> {
        let node = &self.sketch.0[index];
        let Some(category) = &node.category else {
            let tag = juman::short_name(&self.analysis.tokens[node.span.start].xpos, self.settings.interface);
            return node.children.is_empty().then(|| Label::new(Role::Caption, tag));
        };
        let label = category_label(&category.parse().ok()?);
        let is_new = self.earlier(index).is_none_or(|earlier| earlier.category != node.category);
        Some(if is_new { label.colored(Color::Orange) } else { label })
    }

    fn rule(&self, index: usize) -> Option<Label> {
        let label = cells::rule_label(self.sketch.0[index].rule.as_ref()?.parse().ok()?).sized(13.0);
        let is_new = self.earlier(index).is_none_or(|earlier| earlier.rule.is_none());
        Some(if is_new { label.colored(Color::Orange).bold() } else { label })
    }

    fn bracketed(&self, index: usize) -> String {
        let node = &self.sketch.0[index];
        let mut parts: Vec<_> = node.category.iter().chain(&node.rule).cloned().collect();
        parts.extend(node.children.iter().map(|&child| self.bracketed(child)));
        parts.extend(node.children.is_empty().then(|| self.analysis.shown_form(node.span.start)));
        format!("[{}]", parts.join(" "))
    }
}

impl Labelled for Labels<'_> {
    const ROW: f32 = 50.0;

    fn label(&self, index: usize, (x, y): (f32, f32)) -> Vec<Shape> {
        let is_new = self.before.is_some() && self.earlier(index).is_none();
        let shape = match self.text(index) {
            Some(label) => label.centered(x, y),
            None if is_new => Shape::circle((x, y - 5.0), 8.0).filled(Color::Orange),
            None => Shape::circle((x, y - 5.0), 5.5).filled(Color::Muted),
        };
        vec![Group::new(if is_new { "added" } else { "" }, vec![shape]).into()]
    }

    fn fork(&self, index: usize, (x, y): (f32, f32)) -> Option<Shape> {
        let (node, name) = (&self.sketch.0[index], self.rule(index)?);
        let name = if node.children.len() == 1 {
            name.at(Anchor::Start, x + 5.0, y + 25.0)
        } else {
            name.centered(x, y + 29.0)
        };
        Some(cells::rule(node.rule.as_ref()?.parse().ok()?, name, self.settings))
    }
}

pub fn draw(analysis: &Analysis, sketch: &Sketch, before: Option<&Sketch>, settings: &Settings) -> Figure {
    let labels = Labels { analysis, sketch, before, settings };
    let node = |(index, it): (usize, &Constituent)| {
        Node::new(
            it.span.clone(),
            it.children.clone(),
            labels.text(index).map_or(16.0, |label| label.width()),
        )
    };
    let outline =
        Outline::new(analysis, settings, sketch.0.iter().enumerate().map(node).collect(), tree::GAP);
    Figure {
        title: format!("{}{}", settings.interface.say("Extraction: ", "語彙獲得: "), analysis.text),
        description: sketch.0.len().checked_sub(1).map(|root| labels.bracketed(root)).unwrap_or_default(),
        ..tree::paint(&outline, &labels)
    }
}
