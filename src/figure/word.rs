//! How a word is set in any figure, and what it says of itself.

use super::{Color, Group, Label, Pen, Role, Settings, Shape};
use crate::analysis::{Analysis, Reason, Token};
use crate::ccg::Category;
use crate::language::Language;

/// Half a wave of the line under a faulty word.
const WAVE: f32 = 3.5;

pub fn label(analysis: &Analysis, word: usize) -> Label {
    Label::new(Role::Word, analysis.shown_form(word))
}

/// The word centred on its baseline, framed if this reading differs in it, and underlined if a warning names it.
pub fn shapes(analysis: &Analysis, word: usize, (x, y): (f32, f32), settings: &Settings) -> Vec<Shape> {
    let label = label(analysis, word);
    let (left, width, mut shapes) = (x - label.width() / 2.0, label.width(), Vec::new());
    if settings.differences.words.contains(&word) {
        let frame = Shape::rect((left - 4.0, y - 22.0), width + 8.0, 30.0, 6.0)
            .outlined(Pen::solid(Color::Purple, 1.8));
        shapes.push(Group::new("differing", vec![frame]).into());
    }
    shapes.push(label.centered(x, y));
    let named = || {
        analysis
            .warnings
            .iter()
            .filter(|warning| warning.reason != Reason::NoClause && warning.tokens.contains(&word))
    };
    if named().any(|warning| warning.is_ungrammatical()) {
        let points = (0..=(width / WAVE) as u16)
            .map(|at| (left + f32::from(at) * WAVE, y + 4.5 + f32::from(at % 2) * 3.0));
        shapes.push(Group::new("fault", vec![Shape::polyline(points, Pen::solid(Color::Red, 1.5))]).into());
    } else if named().next().is_some() {
        let dots = Pen { color: Color::Muted, width: 1.5, dashes: "1.5 3" };
        shapes.push(
            Group::new("doubt", vec![Shape::line((left, y + 6.0), (left + width, y + 6.0), dots)]).into(),
        );
    }
    shapes
}

/// The one group of a word.
pub fn group(analysis: &Analysis, word: usize, shapes: Vec<Shape>, settings: &Settings) -> Shape {
    let token = &analysis.tokens[word];
    let mut group = Group::new("word", shapes);
    if settings.is_second {
        return with_contract(group, token, settings);
    }
    group = group.with("data-token", word);
    // In an exercise the arguments would give the answer away.
    if let Some(statement) = arguments(analysis, word, settings.interface).filter(|_| !settings.is_exercise())
    {
        let words: Vec<_> = token.arguments.iter().map(|argument| argument.token.to_string()).collect();
        group = group.with("data-lights", words.join(" ")).explained(statement);
    }
    with_contract(group, token, settings)
}

/// Adds the public attributes, if they are asked for.
pub fn with_contract(group: Group, token: &Token, settings: &Settings) -> Shape {
    if !settings.contract {
        return group.into();
    }
    group
        .with("data-form", &token.form)
        .with("data-supertag", &token.supertag)
        .with("data-category", token.category.as_ref().map(Category::to_string).unwrap_or_default())
        .with("data-depth", token.depth)
        .into()
}

/// `ate: subject “Mary”, object “What”`, if the word has arguments.
pub fn arguments(analysis: &Analysis, word: usize, interface: Language) -> Option<String> {
    let token = &analysis.tokens[word];
    let mut parts = Vec::new();
    for argument in &token.arguments {
        let (role, form) = (argument.role.title(interface), &analysis.tokens[argument.token].form);
        parts.push(interface.say(format!("{role} “{form}”"), format!("{role}「{form}」")));
    }
    for role in token.dropped.iter().map(|role| role.title(interface)) {
        parts.push(interface.say(format!("{role} dropped"), format!("{role}は省略")));
    }
    (!parts.is_empty()).then(|| format!("{}: {}", token.form, parts.join(interface.say(", ", "、"))))
}

/// The warnings, a line each, for the end of a text equivalent.
pub fn warnings(analysis: &Analysis, interface: Language) -> impl Iterator<Item = String> {
    analysis
        .warnings
        .iter()
        .map(move |warning| warning.reason.message(interface, &warning.tokens, &analysis.forms()))
}
