//! A derivation as a flat list of steps over columns of words, for both of its layouts.

use std::ops::Range;

use super::outline::Node;
use super::{Color, Group, Label, Role, Settings, Shape, cells, word};
use crate::analysis::Analysis;
use crate::ccg::{Category, Derivation, Rule};
use crate::language::Language;

const MEANING_LINE: f32 = 18.0;

/// A node of a derivation.
pub struct Step<'a> {
    pub category: &'a Category,
    /// `None` for a word.
    pub rule: Option<Rule>,
    pub span: Range<usize>,
    /// Places in the list.
    pub children: Vec<usize>,
    /// Steps on the longest way down to a word.
    pub height: usize,
    /// Steps up to the top.
    pub depth: usize,
}

/// Every node of the fragments, children first and left to right.
pub fn steps(derivations: &[Derivation]) -> Vec<Step<'_>> {
    let mut steps = Vec::new();
    for derivation in derivations {
        flatten(derivation, 0, &mut steps);
    }
    steps
}

fn flatten<'a>(node: &'a Derivation, depth: usize, steps: &mut Vec<Step<'a>>) -> usize {
    let children: Vec<_> = node.children().iter().map(|child| flatten(child, depth + 1, steps)).collect();
    let height = children.iter().map(|&child| steps[child].height + 1).max().unwrap_or(0);
    let rule = if let Derivation::Node { rule, .. } = node { Some(*rule) } else { None };
    steps.push(Step { category: node.category(), rule, span: node.span(), children, height, depth });
    steps.len() - 1
}

impl Step<'_> {
    pub(super) fn is_hidden(&self, settings: &Settings) -> bool {
        settings.hidden_categories.range(self.span.clone()).next().is_some()
    }
}

/// The steps of a derivation, as both of its layouts label them.
pub(super) struct Labels<'a> {
    pub steps: &'a [Step<'a>],
    pub settings: &'a Settings,
}

impl Labels<'_> {
    /// `room` tells the width that a step with this rule needs, whatever its category.
    pub fn nodes(&self, room: impl Fn(Rule) -> f32) -> Vec<Node> {
        let node = |(index, step): (usize, &Step)| {
            let label = cells::category_label(step.category).width().max(step.rule.map_or(0.0, &room));
            let width = self.meaning(index).iter().map(Label::width).fold(label, f32::max);
            Node::new(step.span.clone(), step.children.clone(), width)
        };
        self.steps.iter().enumerate().map(node).collect()
    }

    fn meaning(&self, index: usize) -> Vec<Label> {
        let lines = self.settings.meanings.get(index).into_iter().flatten();
        lines.map(|line| Label::new(Role::Body, line).sized(14.0).colored(Color::Green)).collect()
    }

    /// What its meaning takes under its category.
    pub fn further_height(&self, index: usize) -> f32 {
        self.settings.meanings.get(index).map_or(0, Vec::len) as f32 * MEANING_LINE
    }

    /// Whether a step is made yet. Words always are.
    pub fn is_made(&self, index: usize) -> bool {
        let rank = || self.steps[..index].iter().filter(|step| step.rule.is_some()).count();
        self.steps[index].rule.is_none() || self.settings.steps_made.is_none_or(|made| rank() < made)
    }

    /// The category, centred on its baseline, and the meaning under it.
    pub fn shapes(&self, index: usize, (x, y): (f32, f32)) -> Vec<Shape> {
        let (step, settings) = (&self.steps[index], self.settings);
        let mut shapes = match step.rule {
            None => cells::lexical_category(step.span.start, step.category, (x, y), settings),
            Some(_) => vec![cells::category(step.category, step.is_hidden(settings), (x, y), settings)],
        };
        if step.children.len() > 1 && settings.differences.phrases.contains(&step.span) {
            shapes.push(cells::differing(&cells::category_label(step.category), (x, y)));
        }
        let line = |(label, line): (Label, u16)| label.centered(x, y + 2.0 + f32::from(line) * MEANING_LINE);
        let lines: Vec<_> = self.meaning(index).into_iter().zip(1..u16::MAX).map(line).collect();
        if !lines.is_empty() {
            shapes.push(Group::new("meaning", lines).defined("rows", "meaning").into());
        }
        shapes
    }
}

/// A line for each step: its words, its category, and what it is made from.
pub(super) fn describe(analysis: &Analysis, steps: &[Step], settings: &Settings) -> String {
    let space = if analysis.lang == Language::Japanese { "" } else { " " };
    let line = |step: &Step| {
        let forms: Vec<_> =
            analysis.tokens[step.span.clone()].iter().map(|token| token.form.as_str()).collect();
        let words = match &forms[..] {
            [first, second, _, _, _, .., last] => format!("{first}{space}{second} … {last}"),
            _ => forms.join(space),
        };
        let category = step.category;
        let parts: Vec<_> = step.children.iter().map(|&child| steps[child].category.to_string()).collect();
        match step.rule {
            _ if step.is_hidden(settings) => format!("{words}: ?"),
            None => format!("{words}: {category}"),
            Some(rule) => settings.interface.say(
                format!("{words}: {category}, by {rule} from {}", parts.join(" and ")),
                format!("{words}: {category}（{} から {rule} で）", parts.join(" と ")),
            ),
        }
    };
    let labels = Labels { steps, settings };
    let with_meaning = |index: usize| match settings.meanings.get(index).filter(|lines| !lines.is_empty()) {
        Some(lines) => format!("{} : {}", line(&steps[index]), lines.join(" ")),
        None => line(&steps[index]),
    };
    let lines = (0..steps.len()).filter(|&index| labels.is_made(index)).map(with_meaning);
    lines.chain(word::warnings(analysis, settings.interface)).collect::<Vec<_>>().join("\n")
}
