//! `kozue depth`.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::messages;
use crate::corpus::Treebank;
use crate::left_corner::{Counts, Survey};

const EXAMPLES: &str = "\
Depth is counted over words without punctuation in CoNLL-U, and over bunsetsu in KNP.
A sentence counts at its greatest depth.

Examples:
  kozue depth train.conllu.xz
  kozue depth --free 3 --json train.knp dev.knp";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Treebanks in CoNLL-U or KNP, each counted by itself
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The length of embedding that adds no depth (ξ)
    #[arg(long, value_name = "N", default_value = "1")]
    free: NonZeroUsize,
    /// The seed of the random order
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Write the counts as JSON, one line a file
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let mut output = io::stdout().lock();
    for (index, path) in args.files.iter().enumerate() {
        let Treebank { sentences, malformed } = messages::treebank(path)?;
        let survey = Survey::new(&path.display().to_string(), sentences, args.free.get(), args.seed);
        if args.json {
            writeln!(output, "{}", serde_json::to_string(&survey)?)?;
        } else {
            write!(output, "{}", if index > 0 { "\n" } else { "" })?;
            write_table(&mut output, &survey, malformed.len())?;
        }
    }
    Ok(())
}

fn write_table(output: &mut impl Write, survey: &Survey, malformed: usize) -> io::Result<()> {
    let Survey { name, lifted, attested, random } = survey;
    writeln!(
        output,
        "{name}: {} sentences, {} words; {lifted} with crossing arcs lifted, {malformed} malformed and left out\n",
        attested.sentences.total(),
        attested.words.total()
    )?;
    let columns = [&attested.sentences, &random.sentences, &attested.words, &random.words];
    let mut row = |label: &str, cells: [String; 4]| {
        writeln!(output, "{label:>5}{}", cells.map(|cell| format!("{cell:>18}")).concat())
    };
    row("depth", ["sentences", "in random order", "words", "in random order"].map(String::from))?;
    for depth in 1..=columns.iter().map(|counts| counts.0.len()).max().unwrap_or(0) {
        let cell =
            |counts: &Counts| format!("{} {:5.1}%", counts.0.get(depth - 1).unwrap_or(&0), counts.at(depth));
        row(&depth.to_string(), columns.map(cell))?;
    }
    row("mean", columns.map(|counts| format!("{:.2}", counts.mean())))
}
