//! `kozue extract`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::ensure;

use super::messages::{self, say};
use super::progress;
use crate::corpus::file;
use crate::extract::coverage::{Coverage, Report, Tally};
use crate::formats::export::auto;
use crate::language::Language;
use crate::lexicon::{Counts, Kind, Lexicon};

const EXAMPLES: &str = "\
The coverage report goes to standard output. Malformed sentences are named on standard error.

Examples:
  kozue extract train.knp.xz --auto train.auto --lexicon lexicon.tsv
  kozue extract train.conllu --dev dev.conllu --failures";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Treebanks of one language, in CoNLL-U (English) or KNP (Japanese), plain or .xz
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Write the derivations in CCGbank's AUTO format
    #[arg(long, value_name = "FILE")]
    auto: Option<PathBuf>,
    /// Write the lexicon: word, ccg or hpsg, category or template, and count, separated by tabs
    #[arg(long, value_name = "FILE")]
    lexicon: Option<PathBuf>,
    /// Write the lexicon for the page's browser
    #[arg(long, value_name = "FILE")]
    packed_lexicon: Option<PathBuf>,
    /// Also report how much of this treebank the lexicon covers; may be given more than once
    #[arg(long, value_name = "FILE")]
    dev: Vec<PathBuf>,
    /// With --dev, leave categories and templates seen fewer times out of the inventory
    #[arg(long, value_name = "N", default_value_t = 1, requires = "dev")]
    min_count: u32,
    /// Name each sentence that is not converted, with the cause, on standard error
    #[arg(long)]
    failures: bool,
}

struct Extraction {
    tally: Tally,
    lexicon: Lexicon,
    auto: String,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    check_outputs(&args)?;
    let mut language = None;
    let Extraction { tally, lexicon, auto } = extract(&args.files, &mut language, &args)?;
    let mut report = Report { tally: &tally, lexicon: &lexicon }.to_string();
    if !args.dev.is_empty() {
        let dev = extract(&args.dev, &mut language, &args)?;
        let coverage = Coverage { lexicon: &lexicon, dev: &dev.lexicon, least_count: args.min_count };
        report += &format!("\ndev\n{}{coverage}", Report { tally: &dev.tally, lexicon: &dev.lexicon });
    }
    if let Some(path) = &args.auto {
        file::write(path, auto.as_bytes())?;
    }
    if let Some(path) = &args.lexicon {
        file::write(path, table(&lexicon).as_bytes())?;
    }
    if let Some(path) = &args.packed_lexicon {
        file::write(path, &lexicon.to_bytes())?;
    }
    Ok(io::stdout().write_all(report.as_bytes())?)
}

/// No output may take the place of a treebank or of another output.
fn check_outputs(args: &Args) -> anyhow::Result<()> {
    let resolve = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    let mut taken: Vec<_> = args.files.iter().chain(&args.dev).filter_map(|path| resolve(path)).collect();
    for path in [&args.auto, &args.lexicon, &args.packed_lexicon].into_iter().flatten() {
        let Some(resolved) = resolve(path) else { continue };
        ensure!(!taken.contains(&resolved), "{}: named twice, and would be overwritten", path.display());
        taken.push(resolved);
    }
    Ok(())
}

/// `language` is that of all the files read so far.
fn extract(files: &[PathBuf], language: &mut Option<Language>, args: &Args) -> anyhow::Result<Extraction> {
    let (mut tally, mut counts, mut auto) = (Tally::default(), Counts::default(), String::new());
    for path in files {
        let (treebank, name) = (messages::treebank(path)?, path.display());
        let own =
            if treebank.sentences[0].bunsetsu.is_empty() { Language::English } else { Language::Japanese };
        ensure!(*language.get_or_insert(own) == own, "{name}: CoNLL-U and KNP cannot share a lexicon");
        tally.malformed += treebank.malformed.len();
        let bar = progress::bar("converting", treebank.sentences.len() as u64);
        for mut sentence in bar.wrap_iter(treebank.sentences.into_iter()) {
            let result = tally.convert(own, &mut sentence, &mut counts);
            let id = if sentence.id.is_empty() { tally.sentences.to_string() } else { sentence.id.clone() };
            match result {
                Ok(derivation) if args.auto.is_some() => auto += &auto::entry(&id, &sentence, &derivation),
                Err(failure) if args.failures => {
                    bar.suspend(|| say(format_args!("{name}: {id}: {}: {}", failure.cause, failure.detail)));
                }
                _ => {}
            }
        }
        bar.finish_and_clear();
    }
    Ok(Extraction { tally, lexicon: counts.finish(), auto })
}

fn table(lexicon: &Lexicon) -> String {
    let rows = [(Kind::Category, "ccg"), (Kind::Template, "hpsg")].into_iter().flat_map(|(kind, name)| {
        lexicon.entries(kind).map(move |(word, label, count)| format!("{word}\t{name}\t{label}\t{count}\n"))
    });
    rows.collect()
}
