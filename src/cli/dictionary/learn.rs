//! `kozue dictionary learn`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Instant;

use super::save::save;
use super::source::{self, Source};
use crate::cli::messages::say;
use crate::corpus::file;
use crate::kakari::{Example, FILTER, Way, corrections};

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("lesson").required(true))]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// A corpus with the right heads
    #[arg(long, value_name = "FILE", group = "lesson")]
    from: Option<PathBuf>,
    /// Corrections that the page exported. They are learned one by one, and outweigh the corpus
    #[arg(long, value_name = "FILE", group = "lesson")]
    corrections: Option<PathBuf>,
    #[arg(long, value_enum, default_value = "restructure")]
    way: WayName,
    /// For restructure: the share by which a distance must shrink
    #[arg(long, value_name = "T", default_value_t = FILTER, value_parser = source::share)]
    filter: f64,
    /// Learn this many arcs at a time [default: all]
    #[arg(long, value_name = "N", conflicts_with = "corrections")]
    batch: Option<NonZeroUsize>,
    /// Where to write the dictionary
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum WayName {
    /// Add the links alone
    Link,
    /// Cluster all words afresh: the paper's A
    Rebuild,
    /// Merge the clusters that have drawn together: the paper's B
    Restructure,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let way = match args.way {
        WayName::Link => Way::Link,
        WayName::Rebuild => Way::Rebuild,
        WayName::Restructure => Way::Restructure { filter: args.filter },
    };
    let examples = args.from.map(|path| source::examples(&path)).transpose()?.unwrap_or_default();
    let dependencies: Vec<_> = examples.iter().flat_map(Example::dependencies).collect();
    let corrections = args.corrections.map(|path| file::parsed(&path, corrections::read)).transpose()?;
    let corrections = corrections::in_force(corrections.as_deref().unwrap_or_default());
    let mut dictionary = args.source.dictionary()?;

    let (start, batches) = (Instant::now(), dependencies.chunks(args.batch.map_or(usize::MAX, usize::from)));
    let (arcs, steps) = (dependencies.len() + corrections.len(), batches.len() + corrections.len());
    batches.for_each(|batch| dictionary.learn(batch, way));
    for correction in corrections {
        dictionary.teach(&correction.dependency, way);
    }
    let each = start.elapsed().as_secs_f64() * 1000.0 / steps.max(1) as f64;
    say(format_args!("Learned {arcs} arcs in {steps} steps of {each:.4} ms"));
    save(&dictionary, &args.output)
}
