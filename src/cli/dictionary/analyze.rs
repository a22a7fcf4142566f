//! `kozue dictionary analyze`.

use std::io::{self, BufWriter, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use serde::Serialize;

use super::source::Source;
use crate::cli::messages::say;
use crate::corpus::file::{self, FileError};
use crate::corpus::knp;
use crate::formats;
use crate::formats::export;
use crate::kakari::{Arc, Level, Phrase};
use crate::tree::Sentence;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// Sentences in bunsetsu, as KNP. Their heads are ignored
    #[arg(long, value_name = "FILE")]
    test: PathBuf,
    /// The highest level to use. Below backoff, a sentence may have no analysis
    #[arg(long, value_enum, default_value = "backoff")]
    level: Level,
    /// The most analyses of a sentence to write, best first
    #[arg(long, value_name = "N", default_value = "1")]
    n_best: NonZeroUsize,
    #[arg(long, value_enum, default_value = "knp")]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The Kyoto corpus's format
    Knp,
    /// One object a sentence, with the reason for each arc
    Json,
}

#[derive(Serialize)]
struct Report<'a> {
    id: &'a str,
    bunsetsu: Vec<&'a str>,
    count: f64,
    headless: Vec<usize>,
    analyses: Vec<Explained>,
}

#[derive(Serialize)]
struct Explained {
    score: f64,
    arcs: Vec<Arc>,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let sentences: Result<Vec<_>, _> = knp::read_unparsed(&file::read(&args.test)?).collect();
    let sentences = sentences.map_err(|error| FileError::new(&args.test, error))?;
    let dictionary = args.source.dictionary()?;
    let mut output = BufWriter::new(io::stdout().lock());
    for (number, sentence) in (1..).zip(sentences) {
        let id = if sentence.id.is_empty() { format!("{number}") } else { sentence.id.clone() };
        let phrases = Phrase::all(&sentence);
        let lookup = dictionary.look_up(&phrases);
        let chart = lookup.chart(args.level);
        let trees = chart.trees().take(args.n_best.get());
        match args.format {
            Format::Json => {
                let explained = |(score, heads): (i64, Vec<_>)| Explained {
                    score: score as f64 / 1000.0,
                    arcs: lookup.explain(&heads),
                };
                let report = Report {
                    id: &id,
                    bunsetsu: phrases.iter().map(|phrase| phrase.text.as_str()).collect(),
                    count: chart.count(),
                    headless: chart.headless(),
                    analyses: trees.map(explained).collect(),
                };
                writeln!(output, "{}", serde_json::to_string(&report)?)?;
            }
            Format::Knp if chart.count() == 0.0 => {
                say(format_args!("{id}: no analysis, as {}", obstacle(&phrases, &chart.headless())));
            }
            Format::Knp => {
                for (rank, (_, heads)) in (1..).zip(trees) {
                    let id = if rank == 1 { id.clone() } else { format!("{id}-r{rank}") };
                    output.write_all(written(&id, sentence.clone(), &heads)?.as_bytes())?;
                }
            }
        }
    }
    Ok(output.flush()?)
}

fn obstacle(phrases: &[Phrase], headless: &[usize]) -> String {
    let names: Vec<_> =
        headless.iter().map(|&index| format!("{index} 「{}」", phrases[index].text)).collect();
    match names.is_empty() {
        true => "the possible arcs cross".into(),
        false => format!("no head is possible for bunsetsu {}", names.join(", ")),
    }
}

fn written(id: &str, mut sentence: Sentence, heads: &[Option<usize>]) -> anyhow::Result<String> {
    sentence.bunsetsu.iter_mut().zip(heads).for_each(|(bunsetsu, &head)| bunsetsu.head = head);
    Ok(export::knp::sentence(id, &formats::import(sentence)?))
}
