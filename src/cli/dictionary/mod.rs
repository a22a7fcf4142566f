//! `kozue dictionary`.

mod analyze;
mod learn;
mod save;
mod source;

use std::io::{self, Write};
use std::path::PathBuf;

use crate::kakari::results::Row;
use save::save;
use source::{Recipe, Source};

const EXAMPLES: &str = "\
Corpora are in the Kyoto corpus's format (KNP), plain or .xz.

Examples:
  kozue dictionary build --train train.knp --output my.kzd
  kozue dictionary eval --train train.knp --test test.knp
  kozue analyze --format knp text.txt | kozue dictionary analyze --test - --format json
  kozue dictionary learn --dictionary my.kzd --from more.knp --output more.kzd";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Build a dictionary from a corpus
    Build {
        /// The corpus; may be repeated
        #[arg(long, value_name = "FILE", required = true)]
        train: Vec<PathBuf>,
        #[command(flatten)]
        recipe: Recipe,
        /// Where to write the dictionary
        #[arg(long, short, value_name = "FILE")]
        output: PathBuf,
    },
    /// Find the heads of given bunsetsu
    Analyze(analyze::Args),
    /// Teach a dictionary more sentences, or the page's corrections
    Learn(learn::Args),
    /// Measure each level, as JSON
    Eval {
        #[command(flatten)]
        source: Source,
        /// The corpus to measure on
        #[arg(long, value_name = "FILE")]
        test: PathBuf,
    },
}

#[derive(serde::Serialize)]
struct Table {
    word: Row,
    cluster: Row,
    hierarchy: Row,
    backoff: Row,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    match args.command {
        Command::Build { train, recipe, output } => save(&recipe.build(&train)?, &output),
        Command::Analyze(args) => analyze::run(args),
        Command::Learn(args) => learn::run(args),
        Command::Eval { source, test } => {
            let test = source::examples(&test)?;
            let [word, cluster, hierarchy, backoff] = source.dictionary()?.table(&test);
            let json = serde_json::to_string_pretty(&Table { word, cluster, hierarchy, backoff })?;
            Ok(writeln!(io::stdout(), "{json}")?)
        }
    }
}
