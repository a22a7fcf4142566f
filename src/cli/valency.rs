//! `kozue valency`.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::ensure;

use super::messages;
use crate::corpus::{file, pmb};
use crate::extract::english::valency_table;

const EXAMPLES: &str = "\
The table goes to standard output. The English conversion reads it from src/extract/english/valency.tsv.

Example:
  kozue valency --pmb train.conll.xz ewt-train.conllu.xz gum-train.conllu.xz > valency.tsv";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// English treebanks in CoNLL-U, plain or .xz
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// The Parallel Meaning Bank's gold categories, plain or .xz
    #[arg(long, value_name = "FILE")]
    pmb: PathBuf,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let gold = pmb::read(&file::read(&args.pmb)?);
    ensure!(!gold.is_empty(), "{}: no sentence in the Parallel Meaning Bank's format", args.pmb.display());
    let mut trees = Vec::new();
    for path in &args.files {
        let treebank = messages::treebank(path)?;
        ensure!(treebank.sentences[0].bunsetsu.is_empty(), "{}: this is KNP, not CoNLL-U", path.display());
        trees.extend(treebank.sentences);
    }
    Ok(io::stdout().write_all(valency_table::make(&gold, &trees).as_bytes())?)
}
