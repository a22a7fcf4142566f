//! `kozue word-classes`.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::bail;

use super::messages;
use crate::corpus::{file, jumandic};
use crate::extract::{english, japanese};

const EXAMPLES: &str = "\
The table goes to standard output. The analyzer reads it from src/word_class/counted.txt or japanese.txt.

Example:
  kozue word-classes train.conllu.xz parsed.conllu > counted.txt";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// English trees in CoNLL-U or Japanese ones in KNP, plain or .xz
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// The archive of jumandic's CSV files, for Japanese
    #[arg(long, value_name = "FILE")]
    jumandic: Option<PathBuf>,
    /// Read raw English text, and count the words that tell where a sentence ends
    #[arg(long, conflicts_with = "jumandic")]
    raw: bool,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    if args.raw {
        let mut counts = english::word_list::Counts::default();
        for path in &args.files {
            file::read(path)?.lines().for_each(|paragraph| counts.add(paragraph));
        }
        return Ok(io::stdout().write_all(counts.table().as_bytes())?);
    }
    let (mut english, mut japanese) =
        (english::class_table::Counts::default(), japanese::class_table::Counts::default());
    for path in &args.files {
        for sentence in messages::treebank(path)?.sentences {
            match (sentence.bunsetsu.is_empty(), &args.jumandic) {
                (true, None) => english.add(&sentence),
                (false, Some(_)) => japanese.add(&sentence),
                (true, Some(_)) => bail!("{}: this is CoNLL-U, and --jumandic is for KNP", path.display()),
                (false, None) => bail!("{}: this is KNP, which needs --jumandic", path.display()),
            }
        }
    }
    let table = match &args.jumandic {
        Some(path) => {
            jumandic::for_each_row(path, |_, row| japanese.add_dictionary_row(row))?;
            japanese.table()
        }
        None => english.table(),
    };
    Ok(io::stdout().write_all(table.as_bytes())?)
}
