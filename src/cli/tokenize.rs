//! `kozue tokenize`.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;

use crate::analyzer::Analyzer;
use crate::corpus::file::{self, FileError};
use crate::language::Language;
use crate::text::{self, SentenceStream};
use crate::train::raw;

const EXAMPLES: &str = "\
The result has a sentence a line, and a space between words.

Examples:
  echo \"I can't go. 雨が降る。\" | kozue tokenize
  kozue tokenize --normalize --lowercase novel.txt.xz > tokens.txt
  kozue tokenize --lang ja ../shared/data/ja > tokens.txt";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Text, plain or .xz; - for standard input. A folder stands for its raw-* corpora, which come out as
    /// training reads them: normalised and in lower case
    #[arg(default_value = "-")]
    files: Vec<PathBuf>,
    /// The language; `auto` detects it sentence by sentence
    #[arg(long, default_value = "auto", value_parser = ["auto", "en", "ja"])]
    lang: String,
    /// Take each non-empty line as exactly one sentence
    #[arg(long)]
    lines: bool,
    /// Write words as the models see them: NFKC, straight quotes, nothing invisible
    #[arg(long)]
    normalize: bool,
    /// Write words in lower case
    #[arg(long)]
    lowercase: bool,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let (analyzer, mut out) = (Analyzer::shipped(), BufWriter::new(io::stdout().lock()));
    for path in &args.files {
        if path.is_dir() {
            let language = Language::from_code(&args.lang)
                .with_context(|| format!("{}: a folder of corpora needs --lang en or ja", path.display()))?;
            out.write_all(raw::tokens(path, analyzer.segmenter(language)?)?.as_bytes())?;
        } else {
            args.tokenize(path, &analyzer, &mut out)?;
        }
    }
    Ok(out.flush()?)
}

impl Args {
    fn tokenize(&self, path: &Path, analyzer: &Analyzer, out: &mut impl Write) -> anyhow::Result<()> {
        for sentence in SentenceStream::new(file::open(path)?, self.lines) {
            let sentence = sentence.map_err(|error| FileError::new(path, error))?;
            let language =
                Language::from_code(&self.lang).unwrap_or_else(|| text::detect(&sentence).language);
            let words = analyzer.words(&sentence, language)?;
            let words: Vec<_> = words.into_iter().map(|word| self.spell(&sentence[word])).collect();
            writeln!(out, "{}", words.join(" "))?;
        }
        Ok(())
    }

    fn spell(&self, word: &str) -> String {
        let word = if self.normalize { text::normalize(word) } else { text::unwrapped(word).into() };
        if self.lowercase { word.to_lowercase() } else { word }
    }
}
