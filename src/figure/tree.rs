//! A derivation as a tree, with the root on top and the words in a row below.

use super::steps::{self, Columns, Step};
use super::{Anchor, Color, Figure, Group, MARGIN, Pen, Settings, Shape, cells, pronunciation, word};
use crate::analysis::Analysis;

const GAP: f32 = 22.0;
const ROW: f32 = 54.0;
const LEADER: Pen = Pen { color: Color::Muted, width: 1.0, dashes: "1.5 3.5" };

pub fn draw(analysis: &Analysis, settings: &Settings) -> Figure {
    let steps = steps::steps(&analysis.derivations);
    let columns = Columns::new(analysis, &steps, settings, GAP, |rule| 2.0 * cells::rule_label(rule).width());
    let middles = middles(&steps, &columns);
    let baseline = |depth: usize| MARGIN + 17.0 + depth as f32 * ROW;
    let ground = baseline(steps.iter().map(|step| step.depth).max().unwrap_or(0)) + 46.0;
    let below = pronunciation::height(analysis, settings);
    let shape = |(step, &x): (&Step, &f32)| {
        let y = baseline(step.depth);
        let Some(rule) = step.rule else {
            let index = step.span.start;
            let (left, right) = columns.extent(&step.span);
            let mut parts = vec![
                Shape::rect((left - 7.0, y - 20.0), right - left + 14.0, ground + below - y + 30.0, 8.0),
                Shape::line((x, y + 9.0), (x, ground - 23.0), LEADER),
            ];
            parts.extend(word::shapes(analysis, index, (x, ground), settings));
            let line = pronunciation::line(&analysis.tokens[index], settings);
            parts.extend(line.map(|line| line.centered(x, ground + below + 2.0)));
            parts.extend(cells::lexical_category(index, step.category, (x, y), settings));
            return word::group(analysis, index, parts, settings);
        };
        let branch = |&child: &usize| Shape::line((x, y + 8.0), (middles[child], y + ROW - 18.0), Pen::LINE);
        let mut parts: Vec<_> = step.children.iter().map(branch).collect();
        let (name, hidden) = (cells::rule_label(rule).sized(12.0), step.is_hidden(settings));
        let name = match step.children.len() {
            1 => name.at(Anchor::Start, x + 5.0, y + 26.0),
            _ => name.centered(x, y + 30.0),
        };
        parts.push(cells::category(step.category, hidden, (x, y), settings));
        parts.extend((!hidden).then(|| cells::rule(rule, name, settings)));
        Group::new("step", parts).into()
    };
    Figure {
        width: columns.width(),
        height: ground + below + 8.0 + MARGIN,
        lang: analysis.lang,
        title: format!("{}{}", settings.interface.say("CCG tree: ", "CCG の導出木: "), analysis.text),
        description: steps::describe(analysis, &steps, settings),
        shapes: steps.iter().zip(&middles).map(shape).collect(),
    }
}

/// Each node stands midway between its children, as far as its label stays over its own words.
fn middles(steps: &[Step], columns: &Columns) -> Vec<f32> {
    let mut middles: Vec<f32> = Vec::new();
    for step in steps {
        let (left, right) = columns.extent(&step.span);
        let middle = match step.children[..] {
            [first, second] => (middles[first] + middles[second]) / 2.0,
            [only] => middles[only],
            _ => (left + right) / 2.0,
        };
        let half = cells::category_label(step.category).width() / 2.0;
        middles.push(middle.max(left + half).min(right - half));
    }
    middles
}
