//! Choosing among the figures of an analysis.

use super::hpsg::Signs;
use super::{
    Anchor, Color, Figure, Label, MARGIN, Phrases, Role, Settings, Step, derivation, meanings, steps, tree,
    words,
};
use crate::analysis::{Analysis, Note};
use crate::language::Language;

/// The figures that any analysis has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// Words in columns, with arcs above and tags and depth below
    #[default]
    Words,
    /// The CCG derivation, with inference lines
    Derivation,
    /// The CCG derivation as a tree
    Tree,
    /// The tree of S, NP and VP
    Phrases,
    /// The HPSG signs, as matrices joined by schemas
    Hpsg,
}

/// What a figure draws of an analysis, worked out once for any settings.
pub(super) enum Subject<'a> {
    Words,
    Derivation(Vec<Step<'a>>),
    Tree(Vec<Step<'a>>),
    Phrases(Phrases<'a>),
    Hpsg(Signs<'a>),
}

impl Kind {
    pub fn draw(self, analysis: &Analysis, settings: &Settings) -> Figure {
        owning_to_edits(self.subject(analysis).draw(analysis, settings), &[analysis], settings.interface)
    }

    /// Signs are built along Kojima's derivation, whatever the notation.
    pub fn has_signs(self) -> bool {
        matches!(self, Self::Phrases | Self::Hpsg)
    }

    /// An imported tree has no derivation, and gets `Words` whatever the kind.
    pub(super) fn subject(self, analysis: &Analysis) -> Subject<'_> {
        match self {
            _ if analysis.derivations.is_empty() => Subject::Words,
            Self::Words => Subject::Words,
            Self::Derivation => Subject::Derivation(steps(&analysis.derivations)),
            Self::Tree => Subject::Tree(steps(&analysis.derivations)),
            Self::Phrases => Subject::Phrases(Phrases::new(analysis)),
            Self::Hpsg => Subject::Hpsg(Signs::new(analysis)),
        }
    }
}

impl Subject<'_> {
    pub fn draw(&self, analysis: &Analysis, settings: &Settings) -> Figure {
        let figure = match self {
            Self::Words => words::draw(analysis, settings),
            Self::Derivation(steps) => derivation::draw(analysis, steps, settings),
            Self::Tree(steps) => tree::draw(analysis, steps, settings),
            Self::Phrases(phrases) => phrases.draw(settings),
            Self::Hpsg(signs) => signs.tree(settings),
        };
        let lines = meanings::caption(&settings.caption, figure.width);
        figure.over(lines)
    }
}

/// A figure travels without the page's notes, so it says itself that it is not the parser's.
pub(super) fn owning_to_edits(figure: Figure, analyses: &[&Analysis], interface: Language) -> Figure {
    if !analyses.iter().any(|analysis| analysis.notes.contains(&Note::Edited)) {
        return figure;
    }
    figure.over(vec![
        Label::new(Role::Caption, interface.say("Edited by hand", "手で編集済み")).colored(Color::Orange),
    ])
}

impl Figure {
    /// With lines of text under it.
    pub(super) fn over(mut self, lines: Vec<Label>) -> Self {
        for line in lines {
            self.height += 1.5 * line.size;
            self.width = self.width.max(line.width() + 2.0 * MARGIN);
            self.description += &format!("\n{}", line.text());
            self.shapes.push(line.at(Anchor::Start, MARGIN, self.height - MARGIN));
        }
        self
    }
}
