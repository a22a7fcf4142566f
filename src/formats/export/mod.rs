//! An analysis in the formats of the neighbouring tools.

pub mod auto;
pub mod avm;
mod cabocha;
mod conllu;
mod escape;
mod jigg;
pub mod knp;
mod latex;
mod svg;
#[cfg(test)]
mod tests;
mod text;
mod unwrap;
mod xml;

pub use svg::svg;

use crate::analysis::Analysis;
use crate::figure::{self, Figure, Settings};
use crate::limits;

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
    Svg,
}

impl Format {
    /// The ending of a file's name, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "jsonl",
            Self::Conllu => "conllu",
            Self::Knp => "knp",
            Self::Cabocha => "cabocha",
            Self::Auto => "auto",
            Self::Jigg => "xml",
            Self::Latex => "tex",
            Self::Svg => "svg",
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("an imported tree has no CCG derivation to write as AUTO")]
    NoDerivation,
    #[error("one SVG picture holds at most {} words; draw the text in parts", limits::SVG_WORDS)]
    TooLarge,
    #[error("the analysis cannot be written as JSON")]
    Json(#[from] serde_json::Error),
}

/// Writes a document in pieces: the header, each sentence in turn, and the footer.
pub struct Exporter {
    format: Format,
    figure: figure::Kind,
    /// An SVG document opens with its size, so its figures wait for the footer.
    figures: Vec<Figure>,
    /// In those figures.
    words: usize,
}

impl Exporter {
    pub fn new(format: Format) -> Self {
        Self { format, figure: figure::Kind::default(), figures: Vec::new(), words: 0 }
    }

    /// Chooses what SVG shows.
    pub fn drawing(self, figure: figure::Kind) -> Self {
        Self { figure, ..self }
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
            Format::Svg => {
                self.words += analysis.readings().map(|reading| reading.tokens.len()).sum::<usize>();
                if self.words > limits::SVG_WORDS {
                    return Err(ExportError::TooLarge);
                }
                let kind = self.figure;
                self.figures
                    .extend(analysis.readings().map(|reading| kind.draw(reading, &Settings::default())));
                String::new()
            }
        })
    }

    pub fn footer(self) -> String {
        match self.format {
            Format::Jigg => jigg::FOOTER.into(),
            Format::Latex => latex::FOOTER.into(),
            Format::Svg => svg(&svg::stack(self.figures)),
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
