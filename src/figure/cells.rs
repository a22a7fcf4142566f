//! How a category, a template and a rule are set, in any figure.

use super::{Color, Group, Label, Pen, Role, Row, Settings, Shape, explain, explain_rule};
use crate::ccg::{Category, Rule, Symbol};

/// The category with its features set smaller.
pub fn category_label(category: &Category) -> Label {
    let spelling = category.to_string();
    spelling.split_inclusive(']').fold(Label::new(Role::Category, ""), |label, piece| {
        let (base, feature) = piece.split_at(piece.find('[').unwrap_or(piece.len()));
        label.then(base).then_minor(feature)
    })
}

/// A template without its lexical rules, with features set smaller and items spaced.
fn supertag_label(template: &str) -> Label {
    let mut label = Label::new(Role::Supertag, "");
    let mut in_feature = false;
    let seams = crate::hpsg::Template::seams(template);
    for (at, character) in template.char_indices() {
        if seams.contains(&at) {
            label = label.then(" ");
        }
        in_feature = matches!(character, '.' | '_')
            || in_feature && !character.is_ascii_uppercase() && !"<>[]".contains(character);
        label = if in_feature { label.then_minor(character) } else { label.then(character) };
    }
    label
}

/// The template, then a smaller line for each lexical rule.
pub(super) fn supertag_lines(supertag: &str) -> Vec<Label> {
    let mut parts = supertag.split('-');
    let template = parts.next().map(supertag_label);
    template.into_iter().chain(parts.map(|rule| Label::new(Role::Caption, rule).sized(11.5))).collect()
}

/// The rule as it is printed: `<B²×` for `<Bx2`.
pub(super) fn rule_label(rule: Rule) -> Label {
    let (name, cross) = match Symbol::of(rule) {
        Symbol::Word(word) => (word.into(), ""),
        Symbol::Arrow { slash, letter, degree, crossed } => {
            let power = degree.and_then(|degree| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(degree.into()));
            let name: String = [Some(slash.arrow()), letter, power].into_iter().flatten().collect();
            (name, if crossed { "×" } else { "" })
        }
    };
    Label::new(Role::Caption, name).then(cross).sized(14.0)
}

pub(super) fn rule(rule: Rule, text: Shape, settings: &Settings) -> Shape {
    Group::new("rule", vec![text]).explained(explain_rule(rule, settings.interface)).into()
}

/// A category centred on its baseline, or a blank to fill in.
pub(super) fn category(category: &Category, hidden: bool, (x, y): (f32, f32), settings: &Settings) -> Shape {
    if hidden {
        return blank((x, y));
    }
    Group::new("category", vec![category_label(category).centered(x, y)])
        .with("data-explain", category)
        .explained(explain(category, settings.interface))
        .into()
}

/// A word's own category, framed if it is pinned.
pub(super) fn lexical_category(
    index: usize,
    of: &Category,
    at: (f32, f32),
    settings: &Settings,
) -> Vec<Shape> {
    let mut shapes = vec![category(of, settings.hidden_categories.contains(&index), at, settings)];
    shapes.extend(frame(Row::Category, index, &category_label(of), at, settings));
    shapes
}

/// The frame of a label in a row, if it is pinned or differs.
pub(super) fn frame(
    row: Row,
    word: usize,
    label: &Label,
    at: (f32, f32),
    settings: &Settings,
) -> Option<Shape> {
    if settings.is_pinned(row, word) {
        let frame = Group::new("pin", vec![outline(label, at, Color::Orange)]);
        return Some(frame.explained(settings.interface.say("pinned", "固定")).into());
    }
    settings.differs(row, word).then(|| differing(label, at))
}

/// The frame of a label that is unlike its counterpart.
pub(super) fn differing(label: &Label, at: (f32, f32)) -> Shape {
    Group::new("differing", vec![outline(label, at, Color::Purple)]).into()
}

fn outline(label: &Label, (x, y): (f32, f32), color: Color) -> Shape {
    let (width, top) = (label.width() + 8.0, y - label.size);
    Shape::rect((x - width / 2.0, top), width, label.size + 7.0, 5.0).outlined(Pen::solid(color, 1.6))
}

/// A box to fill in, centred on a baseline.
pub(super) fn blank((x, y): (f32, f32)) -> Shape {
    let blank = Shape::rect((x - 14.0, y - 15.5), 28.0, 20.0, 5.0).outlined(Pen::ARC.dashed());
    Group::new("blank", vec![blank, Label::new(Role::Caption, "?").centered(x, y - 0.5)]).into()
}
