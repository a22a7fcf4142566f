//! `kozue cluster`.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use indicatif::{HumanCount, ProgressBar};

use super::messages::say;
use super::progress;
use crate::cluster::learn::{self, Algorithm, Bigrams, Counter, Settings, Tokens};
use crate::corpus::file::{self, FileError};
use crate::limits;
use crate::model::clusters;

const EXAMPLES: &str = "\
Each line of the result is a bit string, a word and its count, separated by tabs.

Examples:
  kozue cluster tokens.txt --clusters 500 > paths.tsv
  kozue cluster tagged.txt.xz --clusters 1000 --one-pos --fold-numbers --min-count 3";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Tokens separated by white space, plain or .xz; - for standard input
    file: PathBuf,
    /// How many clusters to make
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(2..=limits::CLUSTERS as i64))]
    clusters: u16,
    /// How to find the clusters
    #[arg(long, value_enum, default_value_t = Algorithm::Exchange)]
    algorithm: Algorithm,
    /// Leave out words seen fewer times; together they are still context for the others
    #[arg(long, value_name = "N", default_value_t = 1)]
    min_count: u32,
    /// Count all numbers as the one word -NUMBER-
    #[arg(long)]
    fold_numbers: bool,
    /// Read every token as word/POS
    #[arg(long)]
    tagged: bool,
    /// Give each cluster one part of speech (implies --tagged)
    #[arg(long)]
    one_pos: bool,
    /// Also write the clusters as a table for the page's explorer
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    /// Also write each cluster's commonest words, by which the page names it
    #[arg(long, value_name = "FILE")]
    names: Option<PathBuf>,
    /// Threads to use, which does not change the result [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let bigrams = count(&args)?;
    let settings =
        Settings { clusters: args.clusters.into(), algorithm: args.algorithm, one_pos: args.one_pos };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(args.threads.map_or(0, usize::from)).build()?;
    let bar = progress::bar("clustering", 1000);
    let result = pool
        .install(|| learn::cluster(&bigrams, &settings, &|share| bar.set_position((share * 1000.0) as u64)));
    bar.finish_and_clear();
    let clustering = result.map_err(|error| FileError::new(&args.file, error))?;
    // Neither output may cost the other: a closed pipe or a bad path would waste the whole run.
    let saved = args.table.as_ref().map(|path| file::write(path, &clusters::pack(&clustering.table)));
    let named = args.names.as_ref().map(|path| file::write(path, clustering.table.to_names().as_bytes()));
    let printed = io::stdout().write_all(clustering.table.to_paths().as_bytes());
    saved.transpose()?;
    named.transpose()?;
    printed?;
    say(format_args!(
        "{} tokens, {} word types, {} clusters, mutual information {:.4} bits",
        bigrams.tokens(),
        bigrams.types(),
        args.clusters,
        clustering.information
    ));
    Ok(())
}

fn count(args: &Args) -> Result<Bigrams, FileError> {
    let input = file::open(&args.file)?;
    let mut counter =
        Counter::new(Tokens { tagged: args.tagged || args.one_pos, fold_numbers: args.fold_numbers });
    let spinner = ProgressBar::new_spinner();
    let read =
        counter.read(input, &|tokens| spinner.set_message(format!("{} tokens", HumanCount(tokens.into()))));
    spinner.finish_and_clear();
    read.and_then(|()| counter.finish(args.min_count)).map_err(|error| FileError::new(&args.file, error))
}
