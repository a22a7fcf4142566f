//! Terms set in lines, under the categories and under the figure.

use unicode_width::UnicodeWidthStr;

use super::{Color, Label, Role, Settings, Step, steps};
use crate::analysis::Analysis;
use crate::language::Language;
use crate::logic::Syntax;
use crate::meaning::{Meaning, NoMeaning};
use crate::workbench::Tree;

/// Columns of a term under one word, and the most under a phrase.
const WORD_COLUMNS: usize = 22;
const PHRASE_COLUMNS: usize = 80;
/// A longer term is folded.
const LINES: usize = 4;
const CAPTION_SIZE: f32 = 18.0;
/// More would bury the formula.
const OTHER_SCOPES: usize = 2;

/// Breaks after a connective or a binder, or failing that at a space.
pub fn lines(term: &str, columns: usize) -> Vec<String> {
    let mut lines = vec![String::new()];
    let pieces = term.split_inclusive(['∧', '∨', '→', '.']).flat_map(|piece| match piece.width() > columns {
        true => piece.split_inclusive(',').collect(),
        false => vec![piece],
    });
    for piece in pieces {
        match lines.last_mut().filter(|line| line.is_empty() || line.width() + piece.width() <= columns) {
            Some(line) => *line += piece,
            None => lines.push(piece.trim_start().into()),
        }
    }
    lines
}

/// For each step of the derivation, all the lines of its term. `terms` are as they are shown.
fn wrapped(analysis: &Analysis, terms: impl Iterator<Item = Option<String>>) -> Vec<Vec<String>> {
    let wrap = |(step, term): (&Step, Option<String>)| {
        term.map_or(Vec::new(), |term| lines(&term, (WORD_COLUMNS * step.span.len()).min(PHRASE_COLUMNS)))
    };
    steps(&analysis.derivations).iter().zip(terms).map(wrap).collect()
}

pub fn of_steps(analysis: &Analysis, meaning: &Meaning) -> Vec<Vec<String>> {
    wrapped(analysis, meaning.steps.iter().map(|step| step.kind.as_ref().map(|_| meaning.shown(&step.term))))
}

pub fn of_trees(analysis: &Analysis, trees: &[Tree]) -> Vec<Vec<String>> {
    wrapped(
        analysis,
        trees.iter().flat_map(|tree| &tree.terms).map(|term| Some(term.written(Syntax::Textbook))),
    )
}

/// The formula and its other scopes, or why there is none.
pub fn statements(meaning: Result<&Meaning, &NoMeaning>, ui: Language) -> Vec<String> {
    let meaning = match meaning {
        Ok(meaning) => meaning,
        Err(reason) => return vec![reason.message(ui).into()],
    };
    let mut statements = vec![meaning.shown(&meaning.formula)];
    for other in meaning.other_scopes().iter().take(OTHER_SCOPES) {
        statements.push(format!("{}{}", ui.say("Other scope: ", "別の作用域: "), meaning.shown(other)));
    }
    statements
}

pub(super) fn caption(statements: &[String], width: f32) -> Vec<Label> {
    let columns = ((width / (0.6 * CAPTION_SIZE)) as usize).max(50);
    let lines = statements.iter().flat_map(|statement| lines(statement, columns).into_iter().enumerate());
    let label = |(place, line): (usize, String)| {
        let indent = if place == 0 { "" } else { "\u{2003}" };
        Label::new(Role::Body, format!("{indent}{line}")).sized(CAPTION_SIZE).colored(Color::Green)
    };
    lines.map(label).collect()
}

impl Settings {
    /// `drawn` may be in another notation than the meaning was built along. It then gets the formula alone.
    pub fn with_meaning(
        &self,
        meaning: &Result<Meaning, NoMeaning>,
        original: &Analysis,
        drawn: &Analysis,
    ) -> Self {
        let mut meanings = match meaning {
            Ok(meaning) if original.derivations == drawn.derivations => of_steps(drawn, meaning),
            _ => Vec::new(),
        };
        for lines in meanings.iter_mut().filter(|lines| lines.len() > LINES) {
            lines.truncate(LINES - 1);
            lines.push("…".into());
        }
        Self { meanings, caption: statements(meaning.as_ref(), self.interface), ..self.clone() }
    }
}
