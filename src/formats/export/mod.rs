//! An analysis in the formats of the neighbouring tools.

pub mod auto;
pub mod avm;
pub mod brackets;
mod cabocha;
mod conllu;
mod escape;
mod ipadic;
mod jigg;
pub mod json;
pub mod knp;
pub mod latex;
mod reading;
#[cfg(feature = "cli")]
pub mod sheet;
mod svg;
#[cfg(test)]
mod tests;
mod text;
mod tptp;
mod unwrap;
mod xml;

pub use svg::svg;
#[cfg(feature = "cli")]
pub use text::bracketed;

use std::borrow::Cow;

use crate::analysis::Analysis;
use crate::ccgbank::{self, Features, Notation};
use crate::figure::Phrases;
use crate::meaning::Style;
use reading::Reading;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Format {
    /// Tags under words, for reading
    #[default]
    Text,
    /// One object a line
    Json,
    /// CoNLL-U, with supertag, category and depth in MISC
    Conllu,
    /// The Kyoto corpus's format
    Knp,
    /// CaboCha's lattice
    Cabocha,
    /// CCGbank's bracketed derivations
    Auto,
    /// Jigg XML, the input of ccg2lambda
    Jigg,
    /// A document with derivation, dependency tree and feature structures
    Latex,
    /// The tree of S, NP and VP in brackets, for jsSyntaxTree
    Brackets,
    /// First-order formulas with meaning postulates, for a theorem prover
    Tptp,
    /// One picture of all the sentences
    #[cfg(feature = "cli")]
    Svg,
}

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("an imported tree has no CCG derivation to write as AUTO or as brackets")]
    NoDerivation,
    #[cfg(feature = "cli")]
    #[error(transparent)]
    TooLarge(#[from] sheet::TooLarge),
    #[error("the analysis cannot be written as JSON")]
    Json(#[from] serde_json::Error),
}

/// Writes a document in pieces: the header, each sentence in turn, and the footer.
pub struct Exporter {
    format: Format,
    notation: Notation,
    meaning: Option<Style>,
    unconverted: Vec<usize>,
    #[cfg(feature = "cli")]
    sheet: sheet::Sheet,
}

impl Exporter {
    pub fn new(format: Format) -> Self {
        Self {
            format,
            notation: Notation::default(),
            meaning: None,
            unconverted: Vec::new(),
            #[cfg(feature = "cli")]
            sheet: sheet::Sheet::default(),
        }
    }

    /// Chooses how Japanese categories are written. Jigg XML always has the CCGbank's.
    pub fn in_notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// Adds meanings to the formats that have room for them.
    pub fn with_meaning(self, meaning: Option<Style>) -> Self {
        Self { meaning, ..self }
    }

    /// The sentences, from 0, that had to stay in Kojima's notation.
    pub fn unconverted(&self) -> &[usize] {
        &self.unconverted
    }

    fn converted<'a>(&mut self, index: usize, analysis: &'a Analysis) -> Cow<'a, Analysis> {
        let converted = match self.format {
            Format::Jigg => ccgbank::convert(analysis, Features::Long),
            // The signs are built along Kojima's derivation.
            #[cfg(feature = "cli")]
            Format::Svg if self.sheet.kind.has_signs() => Ok(Cow::Borrowed(analysis)),
            _ => self.notation.apply(analysis),
        };
        converted.unwrap_or_else(|_| {
            self.unconverted.push(index);
            Cow::Borrowed(analysis)
        })
    }

    /// Chooses what SVG shows.
    #[cfg(feature = "cli")]
    pub fn drawing(mut self, figure: crate::figure::Kind, settings: crate::figure::Settings) -> Self {
        (self.sheet.kind, self.sheet.settings) = (figure, settings);
        self
    }

    pub fn header(&self) -> String {
        match self.format {
            Format::Jigg => format!("{}{}", xml::DECLARATION, jigg::HEADER),
            Format::Latex => latex::header(),
            _ => String::new(),
        }
    }

    /// The sentence with all its readings. `index` counts from 0, and the ids written from 1.
    pub fn sentence(&mut self, index: usize, analysis: &Analysis) -> Result<String, ExportError> {
        let unwrapped = unwrap::unwrapped(analysis).filter(|_| self.format != Format::Json);
        let original = unwrapped.as_ref().unwrap_or(analysis);
        let analysis = &*self.converted(index, original);
        let id = |rank| if rank == 1 { format!("{}", index + 1) } else { format!("{}-r{rank}", index + 1) };
        let each_reading = |write: fn(&str, &Analysis) -> String| {
            analysis.readings().zip(1..).map(|(reading, rank)| write(&id(rank), reading)).collect()
        };
        let readings = Reading::all(original, analysis, self.meaning.filter(|_| self.format != Format::Json));
        let each_meant = |write: fn(&str, &Reading) -> String| {
            readings.iter().zip(1..).map(|(reading, rank)| write(&id(rank), reading)).collect()
        };
        Ok(match self.format {
            Format::Text => text::sentence(index, &readings),
            Format::Json => json::sentence(original, analysis, self.meaning)? + "\n",
            Format::Tptp => tptp::sentence(index, original),
            Format::Conllu => each_meant(conllu::sentence),
            Format::Knp => each_reading(knp::sentence),
            Format::Cabocha => analysis.readings().map(cabocha::sentence).collect(),
            Format::Auto | Format::Brackets if analysis.derivations.is_empty() => {
                return Err(ExportError::NoDerivation);
            }
            Format::Auto => each_reading(auto::sentence),
            Format::Brackets => {
                original.readings().map(|it| brackets::plain(&Phrases::new(it)) + "\n").collect()
            }
            Format::Jigg => jigg::sentence(index, analysis),
            Format::Latex => each_meant(latex::sentence),
            #[cfg(feature = "cli")]
            Format::Svg => {
                self.sheet.add(&readings)?;
                String::new()
            }
        })
    }

    pub fn footer(self) -> String {
        match self.format {
            Format::Jigg => jigg::FOOTER.into(),
            Format::Latex => latex::FOOTER.into(),
            #[cfg(feature = "cli")]
            Format::Svg => svg(&self.sheet.stack()),
            _ => String::new(),
        }
    }
}

/// A whole file of these sentences.
#[cfg(test)]
pub fn document(format: Format, analyses: &[Analysis]) -> Result<String, ExportError> {
    let mut exporter = Exporter::new(format);
    let mut out = exporter.header();
    for (index, analysis) in analyses.iter().enumerate() {
        out += &exporter.sentence(index, analysis)?;
    }
    Ok(out + &exporter.footer())
}
