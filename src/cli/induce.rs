//! `kozue induce`.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow};
use clap::builder::RangedU64ValueParser;

use super::messages::say;
use super::progress;
use crate::corpus::file;
use crate::experiment::induction::ITERATIONS;
use crate::induction::{self, Bias, Bound, Learner, Root, Score, Sequence, Setting};
use crate::limits;

const EXAMPLES: &str = "\
The test sentences go to standard output as CoNLL-U with the induced heads, and without punctuation.
If the test file has heads, the scores go to standard error.

Examples:
  kozue induce --train train.conllu --test test.conllu --bias dep --root verb-or-noun
  kozue induce --train train.conllu --test test.conllu --bias dep --root verb-otherwise-noun \\
    --train-length 10 --max-length 200 --depth 1-2 --adposition-heads";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// CoNLL-U to learn from. Only its UPOS tags are used
    #[arg(long, value_name = "FILE")]
    train: PathBuf,
    /// CoNLL-U to parse
    #[arg(long, value_name = "FILE")]
    test: PathBuf,
    /// Which trees the learner prefers
    #[arg(long, default_value = "dep")]
    bias: Bias,
    /// Which words it lets be the root
    #[arg(long, default_value = "none")]
    root: Root,
    /// Leave out sentences of more words, punctuation aside
    #[arg(long, value_name = "N", default_value_t = 15, value_parser = length())]
    max_length: usize,
    /// Another such length, for training only
    #[arg(long, value_name = "N", value_parser = length())]
    train_length: Option<usize>,
    /// For dep: the greatest depth, and after a hyphen the length of embedding that is free
    #[arg(long, value_name = "D[-N]", default_value_t = Setting::BOUND)]
    depth: Bound,
    /// For len: the penalty for each word that an arc passes over
    #[arg(long, value_name = "X", default_value_t = Setting::GAMMA, value_parser = gamma)]
    gamma: f64,
    /// Require a dependent of every adposition, as in the Google treebanks
    #[arg(long)]
    adposition_heads: bool,
    /// Iterations of EM
    #[arg(long, value_name = "N", default_value_t = ITERATIONS)]
    iterations: usize,
    /// Print the objective after each iteration
    #[arg(long)]
    verbose: bool,
}

fn length() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=limits::SENTENCE_WORDS as u64)
}

fn gamma(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|gamma| (0.0..=10.0).contains(gamma)).ok_or("expected a number from 0 to 10")
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let train = read(&args.train, args.train_length.unwrap_or(args.max_length))?;
    let test = read(&args.test, args.max_length)?;
    let Args { bias, root, depth: bound, gamma, adposition_heads, .. } = args;
    let setting = Setting { bias, root, bound, gamma, adposition_heads };
    let mut learner = Learner::new(&train, setting).with_context(|| args.train.display().to_string())?;
    let bar = progress::bar("Inducing", args.iterations as u64);
    for iteration in 1..=args.iterations {
        learner.iterate();
        if args.verbose {
            bar.suspend(|| say(format_args!("iteration {iteration}: objective {:.4}", learner.objective())));
        }
        bar.inc(1);
    }
    bar.finish_and_clear();

    let grammar = learner.grammar();
    let trees: Vec<_> = test.iter().map(|sequence| (sequence, grammar.parse(&sequence.tags()))).collect();
    let mut output = BufWriter::new(io::stdout().lock());
    trees.iter().try_for_each(|(sequence, heads)| write(&mut output, sequence, heads))?;
    output.flush()?;

    let mut log = format!("Learned from {} sentences", train.len() - learner.impossible());
    if learner.impossible() > 0 {
        log += &format!(" (the constraints allow no tree for {} more)", learner.impossible());
    }
    log += &format!(" and parsed {}", test.len());
    if let Some(Score { uas, brackets }) = Score::of_trees(trees.into_iter()) {
        log += &format!(": UAS {uas:.1}, bracket F1 {brackets:.1}");
    }
    say(log);
    Ok(())
}

fn read(path: &Path, longest: usize) -> anyhow::Result<Vec<Sequence>> {
    let sequences = Sequence::read(&file::read(path)?).map_err(|error| anyhow!(error));
    sequences.and_then(|all| Ok(induction::within(all, longest)?)).with_context(|| path.display().to_string())
}

fn write(output: &mut impl Write, sequence: &Sequence, heads: &[Option<usize>]) -> io::Result<()> {
    if !sequence.id.is_empty() {
        writeln!(output, "# sent_id = {}", sequence.id)?;
    }
    for ((number, word), head) in (1..).zip(&sequence.words).zip(heads) {
        let columns = [&word.form, &word.lemma, word.upos.as_ref(), word.xpos.as_ref(), &word.features];
        let columns = columns.map(|column| if column.is_empty() { "_" } else { column });
        let (head, relation) = head.map_or((0, "root"), |head| (head + 1, "dep"));
        writeln!(output, "{number}\t{}\t{head}\t{relation}\t_\t_", columns.join("\t"))?;
    }
    writeln!(output)
}
