//! `kozue experiment induction`.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::results::write_json;
use crate::cli::messages::say;
use crate::corpus::file;
use crate::experiment::induction::{Experiment, report};

const EXAMPLES: &str = "\
The tables go to standard output as Markdown. A run that is stopped goes on from its last finished grammar.

Examples:
  kozue experiment induction
  kozue experiment induction --www www";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The folder of corpora
    #[arg(long, value_name = "DIR", default_value = "../shared/data")]
    data: PathBuf,
    /// Also write the page's results and grammars under this folder
    #[arg(long, value_name = "DIR")]
    www: Option<PathBuf>,
    /// Where finished grammars are kept
    #[arg(long, value_name = "DIR", default_value = "checkpoints/induction")]
    checkpoints: PathBuf,
    /// Threads to use, which does not change the result [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    rayon::ThreadPoolBuilder::new().num_threads(args.threads.map_or(0, usize::from)).build_global()?;
    let log = |stage: &str| say(stage);
    let experiment = Experiment::new(&args.data, &args.checkpoints, &log);
    let (results, depths) = (experiment.results()?, experiment.depths()?);
    let mut tables = report::induction(&results) + &report::depth(&depths);
    if let Some(www) = &args.www {
        let (grammars, scores) = experiment.page_grammars()?;
        tables += &report::page_grammars(&scores);
        file::write(&www.join("induction/grammars.bin"), &grammars.pack())?;
        write_json(&www.join("experiments/induction.json"), &results)?;
        write_json(&www.join("experiments/depth.json"), &depths)?;
    }
    Ok(io::stdout().write_all(tables.as_bytes())?)
}
