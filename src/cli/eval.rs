//! `kozue eval`.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::ensure;

use super::inference;
use super::models::Models;
use crate::language::Language;
use crate::train::evaluate::{Row, evaluate, timing};
use crate::train::recipe::Recipe;

/// Set, measure, and the least that the shipped models may score on the dev sets.
const FLOORS: &str = include_str!("../train/evaluate/floors.tsv");

#[derive(clap::Args)]
pub struct Args {
    /// Score this language alone
    #[arg(long)]
    lang: Option<Language>,
    /// The folder of the corpora
    #[arg(long, default_value = "../shared/data")]
    data: PathBuf,
    /// Tune on dev; run test only to report
    #[arg(long, default_value = "dev", value_parser = ["dev", "test"])]
    split: String,
    /// Fail if a dev figure is below its floor
    #[arg(long, conflicts_with_all = ["split", "lang"])]
    check: bool,
    /// Time single sentences instead of scoring them
    #[arg(long, conflicts_with = "check")]
    timing: bool,
    /// Score only the inference problems, which need the E prover on the PATH
    #[arg(long, conflicts_with_all = ["check", "timing", "split"])]
    inference: bool,
    #[command(flatten)]
    models: Models,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let (analyzer, mut rows) = (args.models.analyzer()?, Vec::new());
    for language in
        Language::ALL.into_iter().filter(|&language| args.lang.is_none_or(|only| only == language))
    {
        if args.timing {
            let recipe = Recipe::of(language);
            let name = recipe.treebanks[0];
            let [median, slow] =
                timing(&analyzer, language, &recipe.treebank(&args.data, name, &args.split)?);
            writeln!(io::stdout(), "{name}: median sentence {median:.2?}, 95th percentile {slow:.2?}")?;
            continue;
        }
        let mut found =
            if args.inference { Vec::new() } else { evaluate(&analyzer, language, &args.data, &args.split)? };
        if args.inference || args.check || args.split == "dev" && inference::has_prover() {
            found.extend(inference::evaluate(&analyzer, language, &args.data)?);
        }
        for row in found {
            writeln!(io::stdout(), "{}\t{}\t{}\t{:.2}", language.code(), row.set, row.measure, row.value)?;
            rows.push(row);
        }
    }
    let failed = if args.check { below_floor(FLOORS, &rows) } else { Vec::new() };
    ensure!(failed.is_empty(), "accuracy fell below its floor: {}", failed.join("; ").replace('\t', " "));
    Ok(())
}

fn below_floor<'a>(floors: &'a str, rows: &[Row]) -> Vec<&'a str> {
    let holds = |line: &str, row: &Row| {
        let floor = line.strip_prefix(&format!("{}\t{}\t", row.set, row.measure));
        floor.and_then(|floor| floor.parse().ok()).is_some_and(|floor: f64| row.value >= floor)
    };
    floors.lines().filter(|line| !rows.iter().any(|row| holds(line, row))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_low_or_missing_figure_fails_the_check() {
        let rows = [Row { set: "ewt", measure: "LAS".into(), value: 86.0 }];
        assert_eq!(
            below_floor("ewt\tLAS\t85.9\newt\tLAS\t86.1\newt\tUAS\t1", &rows),
            ["ewt\tLAS\t86.1", "ewt\tUAS\t1"]
        );
    }
}
