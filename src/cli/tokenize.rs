//! `kozue tokenize`.

use std::io::{self, BufRead, BufWriter, Write};
use std::path::PathBuf;

use crate::analyzer::Analyzer;
use crate::corpus::file::{self, FileError};
use crate::language::Language;
use crate::train::raw;

#[derive(clap::Args)]
pub struct Args {
    /// Text with a paragraph a line, or a folder of `raw-*` corpora. The output is what models see: a
    /// sentence a line, its words normalised, in lower case and separated by spaces
    path: PathBuf,
    /// The language of the text
    #[arg(long)]
    lang: Language,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let (analyzer, mut out) = (Analyzer::shipped(), BufWriter::new(io::stdout().lock()));
    let segmenter = analyzer.segmenter(args.lang)?;
    if args.path.is_dir() {
        out.write_all(raw::tokens(&args.path, segmenter)?.as_bytes())?;
    } else {
        for line in file::open(&args.path)?.lines() {
            let line = line.map_err(|error| FileError::new(&args.path, error))?;
            out.write_all(raw::paragraph(&line, segmenter).as_bytes())?;
        }
    }
    Ok(out.flush()?)
}
