//! The command line: one file a subcommand.

mod analyze;
mod cluster;
mod depth;
mod dictionary;
mod eval;
mod examples;
mod experiment;
mod extract;
mod furigana;
mod induce;
mod inference;
mod messages;
mod models;
mod parse;
mod progress;
mod segmenter;
mod squeeze;
mod tokenize;
mod train;
mod valency;
mod word_classes;

use std::io;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::corpus::file;
use crate::text::encoding::Encoding;

const EXAMPLES: &str = "\
Examples:
  echo 'The dog chased the cat.' | kozue analyze
  echo '太郎が花子に会う。' | kozue analyze --format json
  kozue analyze --lines --format conllu sentences.txt
  kozue cluster tokens.txt --clusters 500 > paths.tsv";

/// HPSG supertags, CCG derivations, dependencies and left-corner depth for Japanese and English
#[derive(Parser)]
#[command(name = "kozue", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// The encoding of the files read [default: detected]
    #[arg(long, global = true, value_enum, ignore_case = true)]
    encoding: Option<Encoding>,
}

#[derive(Subcommand)]
enum Command {
    /// Analyse text
    Analyze(analyze::Args),
    /// Parse sentences with a CCG lexicon of your own
    Parse(parse::Args),
    /// Split text into sentences and words
    Tokenize(tokenize::Args),
    /// Compute Brown clusters of white-space-separated tokens
    Cluster(cluster::Args),
    /// Convert a treebank to CCG derivations and a lexicon
    Extract(extract::Args),
    /// Find which prepositional phrases are arguments, for the English conversion
    Valency(valency::Args),
    /// Sort English verbs and nouns into classes by their uses
    WordClasses(word_classes::Args),
    /// Count left-corner depths in a treebank
    Depth(depth::Args),
    /// Induce a dependency grammar from tag sequences
    Induce(induce::Args),
    /// Build, use and teach a kakari-uke dictionary
    Dictionary(dictionary::Args),
    /// Train the Japanese segmenter
    Segmenter(segmenter::Args),
    /// Learn and score the readings of Japanese words
    Furigana(furigana::Args),
    /// Write the training sentences with their labels, for the teacher
    Examples(examples::Args),
    /// Train a model from the corpora
    Train(train::Args),
    /// Score a model from raw text
    Eval(eval::Args),
    /// Repeat a paper's experiment
    #[command(subcommand)]
    Experiment(experiment::Paper),
}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let Cli { command, encoding } = Cli::parse();
    if let Some(encoding) = encoding {
        file::assume_encoding(encoding);
    }
    let result = match command {
        Command::Analyze(args) => analyze::run(args),
        Command::Parse(args) => parse::run(args),
        Command::Tokenize(args) => tokenize::run(args),
        Command::Cluster(args) => cluster::run(args),
        Command::Extract(args) => extract::run(args),
        Command::Valency(args) => valency::run(args),
        Command::WordClasses(args) => word_classes::run(args),
        Command::Depth(args) => depth::run(args),
        Command::Induce(args) => induce::run(args),
        Command::Dictionary(args) => dictionary::run(args),
        Command::Segmenter(args) => segmenter::run(args),
        Command::Furigana(args) => furigana::run(args),
        Command::Examples(args) => examples::run(args),
        Command::Train(args) => train::run(args),
        Command::Eval(args) => eval::run(args),
        Command::Experiment(paper) => experiment::run(paper),
    };
    match result {
        Err(error) if !is_closed_pipe(&error) => {
            messages::say(format_args!("kozue: {error:#}"));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}
