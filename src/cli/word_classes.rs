//! `kozue word-classes`.

use std::io::{self, Write};
use std::path::PathBuf;

use super::messages;
use crate::extract::english::class_table::Counts;

const EXAMPLES: &str = "\
The table goes to standard output. The analyzer reads it from src/word_class/counted.txt.

Example:
  kozue word-classes train.conllu.xz parsed.conllu > counted.txt";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// English trees in CoNLL-U, plain or .xz
    #[arg(required = true)]
    files: Vec<PathBuf>,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let mut counts = Counts::default();
    for path in &args.files {
        let treebank = messages::treebank(path)?;
        anyhow::ensure!(
            treebank.sentences[0].bunsetsu.is_empty(),
            "{}: this is KNP, not CoNLL-U",
            path.display()
        );
        treebank.sentences.iter().for_each(|sentence| counts.add(sentence));
    }
    Ok(io::stdout().write_all(counts.table().as_bytes())?)
}
