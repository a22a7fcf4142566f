//! `kozue experiment dictionary`.

use std::io::{self, Write};
use std::path::PathBuf;

use super::results::write_json;
use crate::analyzer::Analyzer;
use crate::cli::messages::say;
use crate::corpus::file;
use crate::experiment::dictionary::{self, Findings, report};
use crate::kakari::Domain;
use crate::kakari::results::Results;
use crate::model::clusters;

const EXAMPLES: &str = "\
The tables go to standard output as Markdown.

Examples:
  kozue experiment dictionary
  kozue experiment dictionary --www www";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The folder of corpora, which holds ja/arithmetic and the Japanese treebanks
    #[arg(long, value_name = "DIR", default_value = "../shared/data")]
    data: PathBuf,
    /// Also write the page's results and dictionaries under this folder
    #[arg(long, value_name = "DIR")]
    www: Option<PathBuf>,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let brown = clusters::unpack(dictionary::BROWN)?;
    let Findings { dictionaries, results } =
        dictionary::run(&args.data, &brown, &Analyzer::shipped(), &|stage| say(stage))?;
    if let Some(www) = &args.www {
        for (domain, dictionary) in Domain::ALL.into_iter().zip(dictionaries) {
            file::write(&www.join(domain.file()), &dictionary.to_bytes())?;
        }
        write_json(&www.join(Results::FILE), &results)?;
    }
    Ok(io::stdout().write_all(report::tables(&results).as_bytes())?)
}
