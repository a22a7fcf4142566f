//! A derivation as a flat list of steps over columns of words, for both of its layouts.

use std::ops::Range;

use super::{MARGIN, Settings, cells, pronunciation, word};
use crate::analysis::Analysis;
use crate::ccg::{Category, Derivation, Rule};
use crate::language::Language;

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

/// The columns of the words, each wide enough for the steps that span it.
pub(super) struct Columns(Vec<Range<f32>>);

impl Columns {
    /// `room` tells the width that a step with this rule needs, whatever its category.
    pub fn new(
        analysis: &Analysis,
        steps: &[Step],
        settings: &Settings,
        gap: f32,
        room: impl Fn(Rule) -> f32,
    ) -> Self {
        let width = |index: usize| {
            let below =
                pronunciation::line(&analysis.tokens[index], settings).map_or(0.0, |line| line.width());
            word::label(analysis, index).width().max(below).max(30.0)
        };
        let mut widths: Vec<_> = (0..analysis.tokens.len()).map(width).collect();
        for step in steps {
            let needed = cells::category_label(step.category).width().max(step.rule.map_or(0.0, &room));
            let spanned = &mut widths[step.span.clone()];
            let lack = needed + gap - spanned.iter().map(|width| width + gap).sum::<f32>();
            let share = lack.max(0.0) / spanned.len() as f32;
            spanned.iter_mut().for_each(|width| *width += share);
        }
        let mut right = MARGIN - gap;
        let mut fragment_starts =
            analysis.derivations.iter().skip(1).map(|part| part.span().start).peekable();
        let column = |(index, width): (usize, f32)| {
            let left = right + if fragment_starts.next_if_eq(&index).is_some() { 2.5 * gap } else { gap };
            right = left + width;
            left..right
        };
        Self(widths.into_iter().enumerate().map(column).collect())
    }

    pub fn extent(&self, span: &Range<usize>) -> (f32, f32) {
        (self.0[span.start].start, self.0[span.end - 1].end)
    }

    pub fn width(&self) -> f32 {
        self.0.last().map_or(MARGIN, |last| last.end) + MARGIN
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
    steps.iter().map(line).chain(word::warnings(analysis, settings.interface)).collect::<Vec<_>>().join("\n")
}
