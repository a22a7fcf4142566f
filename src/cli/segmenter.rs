//! `kozue segmenter`.

use std::path::PathBuf;

use super::squeeze::squeezed;
use crate::corpus::file;
use crate::language::Language;
use crate::model::segmenter::Segmenter;
use crate::train::{evaluate, recipe::Recipe, segmenter};

#[derive(clap::Args)]
pub struct Args {
    /// The folder of the corpora
    #[arg(long, default_value = "../shared/data")]
    data: PathBuf,
    /// The folder that the model goes to
    #[arg(long, default_value = "www/models")]
    output: PathBuf,
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let recipe = Recipe::of(Language::Japanese);
    let bytes = segmenter::train(&args.data, &recipe.trees(&args.data, "train")?, args.seed)?;
    file::write(&args.output.join(Segmenter::FILE), &squeezed(&bytes)?)?;
    let segmenter = Segmenter::from_bytes(&bytes)?;
    for &name in &recipe.treebanks {
        let f1 = evaluate::word_f1(&recipe.treebank(&args.data, name, "dev")?, |text| segmenter.words(text));
        eprintln!("{name} dev: morpheme F1 {f1:.2}");
    }
    Ok(())
}
