//! `kozue analyze`.

use std::io::{self, BufRead, BufWriter, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::bail;
use rayon::prelude::*;

use super::messages::{self, say};
use super::models::Models;
use crate::analysis::Analysis;
use crate::analyzer::{AnalysisError, Analyzer, Options};
use crate::ccgbank::{Notation, Unconvertible};
use crate::corpus::Treebank;
use crate::corpus::file::{self, FileError};
use crate::formats;
use crate::formats::export::{Exporter, Format};
use crate::language::Language;
use crate::meaning::Style;
use crate::text::SentenceStream;
use crate::train::treebank;
use crate::{figure, limits};

const EXAMPLES: &str = "\
Examples:
  echo 'The dog chased the cat.' | kozue analyze
  echo 'I saw the man with the telescope.' | kozue analyze --n-best 2
  echo '太郎が花子に会う。' | kozue analyze --format svg --figure derivation > slide.svg
  echo 'Every dog barked.' | kozue analyze --meaning
  kozue analyze --lines --format conllu sentences.txt";

/// Bytes of text analysed at a time. It bounds memory, and keeps the output in order.
const BATCH: usize = 16 << 10;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The text, plain or .xz; - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// The language; `auto` detects it sentence by sentence
    #[arg(long, default_value = "auto", value_parser = ["auto", "en", "ja"])]
    lang: String,
    /// Take each non-empty line as exactly one sentence
    #[arg(long)]
    lines: bool,
    /// Show the file's own CoNLL-U or KNP trees; implied by its contents, or by a name that ends in .conllu, .conll or .knp
    #[arg(long, conflicts_with_all = ["lines", "n_best"])]
    trees: bool,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// The notation of Japanese categories and derivations; Jigg XML always has the CCGbank's
    #[arg(long, value_enum, default_value_t)]
    notation: Notation,
    /// What `--format svg` draws
    #[arg(long, value_enum, default_value_t)]
    figure: figure::Kind,
    /// In the figure of words, draw each predicate's arguments as arcs under the words
    #[arg(long)]
    arguments: bool,
    /// Add a lambda term to each step of the derivation, and a formula to the sentence
    #[arg(long, value_enum, value_name = "STYLE", num_args = 0..=1, require_equals = true, default_missing_value = "events")]
    meaning: Option<Style>,
    /// Give up to this many readings of each sentence
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u8).range(1..=limits::READINGS as i64))]
    n_best: u8,
    /// Threads to use [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    #[command(flatten)]
    models: Models,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let name = args.file.to_string_lossy().to_lowercase();
    let analyzer = args.models.analyzer()?;
    let (beginning, rest) = beginning(&args.file)?;
    let is_named =
        [".conllu", ".conll", ".knp"].iter().any(|ending| name.trim_end_matches(".xz").ends_with(ending));
    let is_treebank = is_named || Treebank::begins(&String::from_utf8_lossy(&beginning));
    let input = Box::new(io::Cursor::new(beginning).chain(rest));
    let (mut out, mut count) = (BufWriter::new(io::stdout().lock()), 0);
    let settings = figure::Settings { argument_arcs: args.arguments, ..Default::default() };
    let mut exporter = Exporter::new(args.format)
        .in_notation(args.notation)
        .with_meaning(args.meaning)
        .drawing(args.figure, settings);
    // The header waits for the first sentence, so that an unreadable file gives no half a document.
    let mut header = exporter.header();
    let mut write = |analyses: Vec<Analysis>| -> anyhow::Result<()> {
        for analysis in analyses {
            out.write_all((std::mem::take(&mut header) + &exporter.sentence(count, &analysis)?).as_bytes())?;
            count += 1;
        }
        Ok(out.flush()?)
    };
    match args.trees || is_treebank && !args.lines {
        true => import(&args.file, input, &mut write)?,
        false => analyze(&args, &analyzer, input, &mut write)?,
    }
    for index in exporter.unconverted() {
        say(format!("kozue: sentence {}: {Unconvertible}, so it is in Kojima's", index + 1));
    }
    out.write_all((header + &exporter.footer()).as_bytes())?;
    if count == 0 {
        say("kozue: the input holds no text; try: echo 'Birds sing.' | kozue analyze");
    }
    Ok(out.flush()?)
}

type Sink<'a> = &'a mut dyn FnMut(Vec<Analysis>) -> anyhow::Result<()>;

/// The input up to its first line that is no comment, and the rest of it.
fn beginning(path: &Path) -> Result<(Vec<u8>, Box<dyn BufRead>), FileError> {
    let (mut rest, mut lines) = (file::open(path)?, Vec::new());
    loop {
        let (start, room) = (lines.len(), (limits::LINE_BYTES - lines.len()) as u64);
        let length = rest
            .by_ref()
            .take(room)
            .read_until(b'\n', &mut lines)
            .map_err(|error| FileError::new(path, error))?;
        if length == 0 || !Treebank::is_header(&String::from_utf8_lossy(&lines[start..])) {
            return Ok((lines, rest));
        }
    }
}

fn analyze(args: &Args, analyzer: &Analyzer, input: Box<dyn BufRead>, write: Sink) -> anyhow::Result<()> {
    let (language, alternatives) = (Language::from_code(&args.lang), usize::from(args.n_best) - 1);
    let options = Options { language, alternatives, pins: Vec::new() };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(args.threads.map_or(0, usize::from)).build()?;
    let mut sentences = SentenceStream::new(input, args.lines).peekable();
    // Someone who types waits for each answer.
    let is_typed = args.file == Path::new("-") && io::stdin().is_terminal();
    let most = if is_typed { 1 } else { BATCH.max(pool.current_num_threads() * BATCH / 4) };
    while sentences.peek().is_some() {
        let (mut batch, mut bytes) = (Vec::new(), 0);
        while bytes < most
            && let Some(Ok(sentence)) = sentences.next_if(Result::is_ok)
        {
            // However short a sentence is, its analysis has a size.
            bytes += sentence.len().max(32);
            batch.push(sentence);
        }
        let results = batch.par_iter().map(|text| analyzer.analyze_sentence(text, &options));
        let results = results.filter(|result| !matches!(result, Err(AnalysisError::Empty)));
        write(pool.install(|| results.collect::<Result<_, _>>())?)?;
        // What came before a fault in the file has been written by now.
        if let Some(Err(error)) = sentences.next_if(Result::is_err) {
            bail!(FileError::new(&args.file, error));
        }
    }
    Ok(())
}

/// A bad sentence is named and skipped, and makes the run fail only if no other is left.
fn import(path: &Path, input: Box<dyn BufRead>, write: Sink) -> anyhow::Result<()> {
    let text = io::read_to_string(input).map_err(|error| FileError::new(path, error))?;
    let treebank = Treebank::parse(&text).map_err(|error| FileError::new(path, error))?;
    for (number, sentence) in (1..).zip(treebank::reported(path, treebank, &messages::warn)?.sentences) {
        match formats::import(sentence) {
            Ok(analysis) => write(vec![analysis])?,
            Err(error) => say(format!("kozue: {}; skipped sentence {number}", FileError::new(path, error))),
        }
    }
    Ok(())
}
