//! The rows of `kozue eval` in which the E prover decides inference problems from our formulas.

mod problems;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, ensure};
use rayon::prelude::*;

use crate::analyzer::{Analyzer, Options};
use crate::language::Language;
use crate::logic::tptp;
use crate::meaning::{Meaning, Style};
use crate::train::evaluate::Row;
use problems::{Answer, Problem, Set};

const PROVER: &str = "eprover";
/// A count and not a time, so that a busy machine gets the same answers.
const CLAUSES: &str = "--processed-clauses-limit=3000";

pub fn has_prover() -> bool {
    Command::new(PROVER).arg("--version").output().is_ok()
}

pub fn evaluate(analyzer: &Analyzer, language: Language, data: &Path) -> anyhow::Result<Vec<Row>> {
    let mut rows = Vec::new();
    for set in problems::read(data, language)? {
        let found =
            set.problems.par_iter().map(|problem| Ok((decide(analyzer, &set, problem)?, problem.answer)));
        let answers: Vec<_> = found.collect::<anyhow::Result<_>>()?;
        let decided: Vec<_> =
            answers.iter().copied().filter(|(found, _)| *found != Answer::Unknown).collect();
        for (measure, answers) in [("inference accuracy", answers), ("inference precision", decided)] {
            let right = answers.iter().filter(|(found, gold)| found == gold).count();
            rows.push(Row {
                set: set.name,
                measure: measure.into(),
                value: 100.0 * right as f64 / answers.len() as f64,
            });
        }
    }
    Ok(rows)
}

/// Each sentence is translated alone.
fn decide(analyzer: &Analyzer, set: &Set, problem: &Problem) -> anyhow::Result<Answer> {
    let options = Options { language: Some(set.language), ..Options::default() };
    let meaning =
        |text: &String| Meaning::new(&analyzer.analyze_sentence(text, &options).ok()?, Style::Events).ok();
    let Some(hypothesis) = meaning(&problem.hypothesis) else { return Ok(Answer::Unknown) };
    let mut given = hypothesis.postulates();
    for premise in problem.premises.iter().filter_map(meaning) {
        given.extend(premise.postulates());
        given.push(premise.formula);
    }
    let axiom = |(number, formula)| format!("fof(a{number}, axiom, {formula}).\n");
    let axioms: String = given.iter().filter_map(tptp).enumerate().map(axiom).collect();
    let follows =
        |goal| tptp(goal).map_or(Ok(false), |goal| proves(&format!("{axioms}fof(h, conjecture, {goal}).\n")));
    let denial = hypothesis.formula.negated();
    if follows(&hypothesis.formula)? {
        return Ok(Answer::Yes);
    }
    Ok(if set.has_no && follows(&denial)? { Answer::No } else { Answer::Unknown })
}

fn proves(problem: &str) -> anyhow::Result<bool> {
    let mut command = Command::new(PROVER);
    command.args(["--auto", "--silent", CLAUSES]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut prover = command.spawn().context("cannot run eprover")?;
    prover.stdin.take().context("eprover has no input")?.write_all(problem.as_bytes())?;
    let verdict = String::from_utf8(prover.wait_with_output()?.stdout)?;
    ensure!(verdict.contains("SZS status"), "eprover could not read this problem:\n{problem}");
    Ok(verdict.contains("SZS status Theorem") || verdict.contains("SZS status ContradictoryAxioms"))
}
