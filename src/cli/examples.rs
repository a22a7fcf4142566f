//! `kozue examples`.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use crate::language::Language;
use crate::train::exchange;
use crate::train::recipe::Recipe;

#[derive(clap::Args)]
pub struct Args {
    #[arg(long)]
    lang: Language,
    /// The folder of the corpora
    #[arg(long, default_value = "../shared/data")]
    data: PathBuf,
    #[arg(long, default_value = "train", value_parser = ["train", "dev"])]
    split: String,
    /// Add this many generated sentences
    #[arg(long, value_name = "N", default_value_t = 0)]
    generated: usize,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    for row in exchange::rows(&Recipe::of(args.lang), &args.data, &args.split, args.generated)? {
        writeln!(output, "{}", serde_json::to_string(&row)?)?;
    }
    Ok(output.flush()?)
}
