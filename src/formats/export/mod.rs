//! An analysis in the formats of the neighbouring tools.

pub mod auto;
pub mod avm;
mod cabocha;
mod conllu;
mod escape;
mod jigg;
pub mod knp;
mod latex;
#[cfg(feature = "cli")]
mod sheet;
mod svg;
#[cfg(test)]
mod tests;
mod text;
mod unwrap;
mod xml;

pub use svg::svg;

use crate::analysis::Analysis;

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
    /// One picture of all the sentences
    #[cfg(feature = "cli")]
    Svg,
}

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("an imported tree has no CCG derivation to write as AUTO")]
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
    #[cfg(feature = "cli")]
    sheet: sheet::Sheet,
}

impl Exporter {
    pub fn new(format: Format) -> Self {
        Self {
            format,
            #[cfg(feature = "cli")]
            sheet: sheet::Sheet::default(),
        }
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
        let analysis = unwrapped.as_ref().unwrap_or(analysis);
        let each_reading = |write: fn(&str, &Analysis) -> String| {
            let id =
                |rank| if rank == 1 { format!("{}", index + 1) } else { format!("{}-r{rank}", index + 1) };
            analysis.readings().zip(1..).map(|(reading, rank)| write(&id(rank), reading)).collect()
        };
        Ok(match self.format {
            Format::Text => text::sentence(index, analysis),
            Format::Json => serde_json::to_string(analysis)? + "\n",
            Format::Conllu => each_reading(conllu::sentence),
            Format::Knp => each_reading(knp::sentence),
            Format::Cabocha => analysis.readings().map(cabocha::sentence).collect(),
            Format::Auto if analysis.derivations.is_empty() => return Err(ExportError::NoDerivation),
            Format::Auto => each_reading(auto::sentence),
            Format::Jigg => jigg::sentence(index, analysis),
            Format::Latex => each_reading(latex::sentence),
            #[cfg(feature = "cli")]
            Format::Svg => {
                self.sheet.add(analysis)?;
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
