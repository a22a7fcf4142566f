//! `kozue furigana`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;

use super::squeeze::squeezed;
use crate::analyzer::Analyzer;
use crate::corpus::file;
use crate::furigana::Furigana;
use crate::language::Language;
use crate::train::furigana::{self, score};
use crate::train::recipe::Recipe;

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    action: Action,
    /// The folder of the corpora
    #[arg(long, global = true, default_value = "../shared/data")]
    data: PathBuf,
    /// The folder of the file of readings
    #[arg(long, global = true, default_value = "www/models")]
    models: PathBuf,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Make the file of readings from jumandic and the treebanks
    Train,
    /// Score the file from raw text
    Score {
        #[arg(long, default_value = "dev", value_parser = ["dev", "test"])]
        split: String,
        /// Also list each wrong word: its form, the treebank's reading, ours, and the sentence
        #[arg(long)]
        errors: bool,
    },
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let path = args.models.join(Furigana::FILE);
    match args.action {
        Action::Train => Ok(file::write(&path, &squeezed(&furigana::train(&args.data)?)?)?),
        Action::Score { split, errors } => report(&path, &args.data, &split, errors),
    }
}

fn report(path: &Path, data: &Path, split: &str, lists_errors: bool) -> anyhow::Result<()> {
    let mut analyzer = Analyzer::shipped();
    let name = || path.display().to_string();
    analyzer.load(&std::fs::read(path).with_context(name)?).with_context(name)?;
    let recipe = Recipe::of(Language::Japanese);
    let train = recipe.trees(data, "train")?;
    let homographs = score::homographs(&train);
    let mut out = io::stdout().lock();
    for &treebank in &recipe.treebanks {
        let score::Score { with_kanji, homographs, digits, errors } =
            score::score(&analyzer, &recipe.treebank(data, treebank, split)?, &homographs);
        if lists_errors {
            errors.iter().try_for_each(|error| writeln!(out, "{error}"))?;
        }
        writeln!(
            out,
            "{treebank} {split}: with kanji {with_kanji}, homographs {homographs}, digits {digits}"
        )?;
    }
    Ok(())
}
