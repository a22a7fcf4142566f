//! `kozue analyze`.

use std::io::{self, BufWriter, Read, Write};
use std::path::PathBuf;

use rayon::prelude::*;

use super::models::Models;
use crate::analyzer::{AnalysisError, Options};
use crate::corpus::file;
use crate::export::{Exporter, Format};
use crate::language::Language;
use crate::{figure, limits, text};

const EXAMPLES: &str = "\
Examples:
  echo 'The dog chased the cat.' | kozue analyze
  echo 'I saw the man with the telescope.' | kozue analyze --n-best 2
  echo '太郎が花子に会う。' | kozue analyze --format svg --figure derivation > slide.svg
  kozue analyze --lines --format conllu sentences.txt";

/// Sentences analysed at a time. It bounds memory, and keeps the output in order.
const BATCH: usize = 256;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The text; standard input if absent or `-`
    file: Option<PathBuf>,
    /// The language; `auto` detects it sentence by sentence
    #[arg(long, default_value = "auto", value_parser = ["auto", "en", "ja"])]
    lang: String,
    /// Take each non-empty line as exactly one sentence
    #[arg(long)]
    lines: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// What `--format svg` draws
    #[arg(long, value_enum, default_value_t)]
    figure: figure::Kind,
    /// Give up to this many readings of each sentence, which differ in their dependencies
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u8).range(1..=limits::READINGS as i64))]
    n_best: u8,
    /// Threads to use [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    #[command(flatten)]
    models: Models,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let analyzer = args.models.analyzer()?;
    let options = Options {
        language: Language::from_code(&args.lang),
        alternatives: usize::from(args.n_best) - 1,
        pins: Vec::new(),
    };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(args.threads.map_or(0, usize::from)).build()?;
    let mut input = String::new();
    match args.file.as_deref().filter(|path| path.as_os_str() != "-") {
        Some(path) => input = file::read(path)?,
        None => drop(io::stdin().read_to_string(&mut input)?),
    }
    let sentences: Vec<_> = match args.lines {
        true => input.lines().collect(),
        false => text::sentences(&input).into_iter().map(|span| &input[span]).collect(),
    };
    let (mut out, mut exporter, mut count) =
        (BufWriter::new(io::stdout().lock()), Exporter::new(args.format).drawing(args.figure), 0);
    out.write_all(exporter.header().as_bytes())?;
    for batch in sentences.chunks(BATCH) {
        let results: Vec<_> =
            pool.install(|| batch.par_iter().map(|text| analyzer.analyze_sentence(text, &options)).collect());
        for result in results.into_iter().filter(|result| !matches!(result, Err(AnalysisError::Empty))) {
            out.write_all(exporter.sentence(count, &result?)?.as_bytes())?;
            count += 1;
        }
    }
    out.write_all(exporter.footer().as_bytes())?;
    if count == 0 {
        eprintln!("kozue: the input holds no text; try: echo 'Birds sing.' | kozue analyze");
    }
    Ok(out.flush()?)
}
