//! Word problems, which have no trees until the main parser labels them.

use std::path::Path;

use rayon::prelude::*;

use crate::analyzer::{Analyzer, Options};
use crate::corpus::file::{self, FileError};
use crate::kakari::Example;
use crate::language::Language;

const HELD_OUT: usize = 500;

pub struct Split {
    pub train: Vec<Example>,
    pub test: Vec<Example>,
}

/// `path` has a problem on each line. A problem's sentences share their words, so none is in both parts.
pub fn read(path: &Path, analyzer: &Analyzer) -> Result<Split, FileError> {
    let text = file::read(path)?;
    let mut problems: Vec<_> = text.lines().collect();
    fastrand::Rng::with_seed(0).shuffle(&mut problems);
    let options = Options { language: Some(Language::Japanese), ..Options::default() };
    let analyses: Result<Vec<_>, _> =
        problems.par_iter().map(|problem| analyzer.analyze(problem, &options)).collect();
    let mut split = Split { train: Vec::new(), test: Vec::new() };
    for problem in analyses.map_err(|error| FileError::new(path, error))? {
        let part = if split.test.len() < HELD_OUT { &mut split.test } else { &mut split.train };
        part.extend(problem.iter().map(|analysis| Example::new(&analysis.sentence())));
    }
    split.test.truncate(HELD_OUT);
    if split.train.is_empty() {
        return Err(FileError::new(
            path,
            format!("it needs more than the {HELD_OUT} sentences that are held out"),
        ));
    }
    Ok(split)
}
