//! A derivation as linguists draw it: words on top, inference lines, rule names at the right.

use super::steps::{self, Columns};
use super::{Anchor, Figure, Group, MARGIN, Pen, Settings, Shape, cells, pronunciation, word};
use crate::analysis::Analysis;

const GAP: f32 = 20.0;
const ROW: f32 = 37.0;
/// From an inference line down to the baseline of its result.
const DROP: f32 = 22.0;

pub fn draw(analysis: &Analysis, settings: &Settings) -> Figure {
    let steps = steps::steps(&analysis.derivations);
    let columns =
        Columns::new(analysis, &steps, settings, GAP, |rule| cells::rule_label(rule).width() + 28.0);
    let below = pronunciation::height(analysis, settings);
    let line_at = |height: usize| MARGIN + 34.0 + below + height as f32 * ROW;
    let shape = |step: &steps::Step| {
        let (left, right) = columns.extent(&step.span);
        let (middle, y) = ((left + right) / 2.0, line_at(step.height));
        let Some(rule) = step.rule else {
            let index = step.span.start;
            let mut parts = vec![
                Shape::rect((left - 7.0, MARGIN - 4.0), right - left + 14.0, 67.0 + below, 8.0),
                Shape::line((left, y), (right, y), Pen::LINE),
            ];
            parts.extend(word::shapes(analysis, index, (middle, y - 11.0 - below), settings));
            let line = pronunciation::line(&analysis.tokens[index], settings);
            parts.extend(line.map(|line| line.centered(middle, y - 9.0)));
            parts.extend(cells::lexical_category(index, step.category, (middle, y + DROP), settings));
            return word::group(analysis, index, parts, settings);
        };
        let (name, hidden) = (cells::rule_label(rule), step.is_hidden(settings));
        // The name hangs a little into the gap, as its estimated width is on the wide side.
        let end = right - name.width() + 2.0;
        let mut parts = vec![
            Shape::line((left, y), (end, y), Pen::LINE),
            cells::category(step.category, hidden, (middle, y + DROP), settings),
        ];
        parts.extend(
            (!hidden).then(|| cells::rule(rule, name.at(Anchor::Start, end + 2.0, y + 4.5), settings)),
        );
        Group::new("step", parts).into()
    };
    Figure {
        width: columns.width(),
        height: line_at(steps.iter().map(|step| step.height).max().unwrap_or(0)) + DROP + 6.0 + MARGIN,
        lang: analysis.lang,
        title: format!("{}{}", settings.interface.say("CCG derivation: ", "CCG の導出: "), analysis.text),
        description: steps::describe(analysis, &steps, settings),
        shapes: steps.iter().map(shape).collect(),
    }
}
