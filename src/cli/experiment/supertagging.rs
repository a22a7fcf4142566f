//! `kozue experiment supertagging`.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::results::write_json;
use crate::cli::messages::say;
use crate::cli::models::Models;
use crate::corpus::file;
use crate::experiment::supertagging::Experiment;
use crate::language::Language;
use crate::model::clusters;
use crate::model::scorer::Scorer;
use crate::{limits, text};

const EXAMPLES: &str = "\
The tables go to standard output as Markdown. A run that is stopped goes on from its last finished stage.

Examples:
  kozue experiment supertagging --json www/experiments/supertagging.json
  kozue experiment supertagging --raw-every 20";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The folder of corpora
    #[arg(long, value_name = "DIR", default_value = "../shared/data")]
    data: PathBuf,
    /// Also write the results as JSON
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Where finished stages are kept
    #[arg(long, value_name = "DIR", default_value = "checkpoints/supertagging")]
    checkpoints: PathBuf,
    /// Tag and cluster only one paragraph in N of the raw text
    #[arg(long, value_name = "N", default_value = "1")]
    raw_every: NonZeroUsize,
    /// The fewest clusters; twice and four times as many are tried too
    #[arg(long, value_name = "N", default_value_t = 500, value_parser = clap::value_parser!(u16).range(2..=limits::CLUSTERS as i64 / 4))]
    clusters: u16,
    /// Instead of the experiment, train the page's model of Redwoods lexical types
    #[arg(long, value_name = "FILE", conflicts_with_all = ["json", "raw_every", "clusters"])]
    page_model: Option<PathBuf>,
    /// The cluster table that the page's model uses
    #[arg(long, value_name = "FILE", default_value = "www/clusters/en.bin", requires = "page_model")]
    table: PathBuf,
    /// Threads to use, which does not change the result [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    #[command(flatten)]
    models: Models,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    rayon::ThreadPoolBuilder::new().num_threads(args.threads.map_or(0, usize::from)).build_global()?;
    let analyzer = args.models.analyzer()?;
    let (scorer, _) = analyzer.models(Language::English)?;
    let experiment = Experiment {
        data: &args.data,
        checkpoints: &args.checkpoints,
        raw_every: args.raw_every.get(),
        clusters: args.clusters.into(),
        tagger: &|words| penn_tags(scorer, words),
        log: &|stage| say(stage),
    };
    let report = match &args.page_model {
        Some(path) => {
            let table = file::parsed(&args.table, clusters::unpack)?;
            let (model, accuracy) = experiment.page_model(&table)?;
            file::write(path, &model)?;
            format!("{} bytes, {accuracy:.2}% of the words of the test set\n", model.len())
        }
        None => {
            let results = experiment.run()?;
            if let Some(path) = &args.json {
                write_json(path, &results)?;
            }
            results.to_markdown()
        }
    };
    Ok(io::stdout().write_all(report.as_bytes())?)
}

/// The Penn tags of English words.
fn penn_tags(scorer: &Scorer, words: &[&str]) -> Vec<String> {
    let tag = |words: &[&str]| {
        let forms: Vec<_> = words.iter().map(|word| text::normalize(word)).collect();
        let scores = scorer.score(&forms, None);
        (0..forms.len()).map(|word| scores.word(word, &forms[word]).xpos.to_string()).collect::<Vec<_>>()
    };
    words.chunks(limits::SENTENCE_WORDS).flat_map(tag).collect()
}
