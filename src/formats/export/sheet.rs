//! The figures of many sentences as one picture. The page saves a figure at a time instead.

use super::reading::Reading;
use crate::analysis::Analysis;
use crate::figure::{Figure, Group, Kind, Settings};
use crate::language::Language;
use crate::limits;

#[derive(Debug, thiserror::Error)]
#[error("one SVG picture holds at most {} words; draw the text in parts", limits::SVG_WORDS)]
pub struct TooLarge;

/// An SVG document opens with its size, so its figures wait here for the last.
#[derive(Default)]
pub struct Sheet {
    pub kind: Kind,
    pub settings: Settings,
    figures: Vec<Figure>,
    /// In those figures.
    words: usize,
}

impl Sheet {
    /// Draws every reading.
    pub(super) fn add(&mut self, readings: &[Reading]) -> Result<(), TooLarge> {
        for Reading { original, written, meaning } in readings {
            let meant =
                meaning.as_ref().map(|meaning| self.settings.with_meaning(meaning, original, written));
            self.draw(written, meant)?;
        }
        Ok(())
    }

    /// With settings of its own, if it has any.
    pub fn draw(&mut self, analysis: &Analysis, settings: Option<Settings>) -> Result<(), TooLarge> {
        self.words += analysis.tokens.len();
        if self.words > limits::SVG_WORDS {
            return Err(TooLarge);
        }
        self.figures.push(self.kind.draw(analysis, settings.as_ref().unwrap_or(&self.settings)));
        Ok(())
    }

    /// The figures one under another.
    pub fn stack(self) -> Figure {
        let figures = self.figures;
        let mut whole = Figure {
            width: 1.0,
            height: 1.0,
            lang: figures.first().map_or(Language::English, |first| first.lang),
            title: match &figures[..] {
                [only] => only.title.clone(),
                _ => format!("{} analyses", figures.len()),
            },
            description: figures
                .iter()
                .map(|figure| figure.description.as_str())
                .collect::<Vec<_>>()
                .join("\n\n"),
            shapes: Vec::new(),
        };
        let mut top = 0.0;
        for figure in figures {
            whole.shapes.push(
                Group::new("sentence", figure.shapes).with("lang", figure.lang.code()).moved(0.0, top).into(),
            );
            whole.width = whole.width.max(figure.width);
            whole.height = top + figure.height;
            top = whole.height.ceil() + 24.0;
        }
        whole
    }
}
