//! Shirai et al.'s table 2 and figures 3 and 9 to 12, on KWDLC.

mod baselines;
pub mod report;

use std::path::Path;

use crate::analyzer::Analyzer;
use crate::cluster::Table;
use crate::corpus::file::FileError;
use crate::kakari::results::{Point, Results};
use crate::kakari::{Dictionary, Example, FILTER, Level, Outcome, THRESHOLD, Way};
use crate::train::treebank::read_knp;
use crate::tree::Sentence;

/// The shipped table of Japanese Brown clusters.
pub const BROWN: &[u8] = include_bytes!("../../../www/clusters/ja.bin");

const THRESHOLDS: [f64; 9] = [0.05, 0.15, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85];
const FILTERS: [f64; 6] = [0.0, 0.1, 0.25, 0.5, 0.75, 0.9];
/// The paper builds from this many sentences, and learns as many as our first step.
const INITIAL: usize = 2503;
const STEP: usize = 300;
const STEPS: usize = 5;

/// `folder` holds `train.knp.xz`, `dev.knp.xz` and `test.knp.xz`. `analyzer` is the parser to compare with.
pub fn run(
    folder: &Path,
    brown: &Table,
    analyzer: &Analyzer,
    log: &dyn Fn(&str),
) -> Result<(Dictionary, Results), FileError> {
    let train = read_knp(&folder.join("train.knp.xz"), Example::new, log)?;
    let dev = read_knp(&folder.join("dev.knp.xz"), Example::new, log)?;
    let sentences = read_knp(&folder.join("test.knp.xz"), Sentence::clone, log)?;
    let test: Vec<_> = sentences.iter().map(Example::new).collect();

    log("Table 2");
    let dictionary = Dictionary::build(&train, THRESHOLD).with_backoff(&train, brown);
    let table = dictionary.table(&test);
    log("Baselines and the main parser");
    let baselines = baselines::measure(&dictionary, analyzer, &sentences, &test);
    log("Figure 3");
    let thresholds =
        THRESHOLDS.map(|at| point(at, &Dictionary::build(&train, at), &Vec::from_iter(&dev))).into();

    log("Figures 9 to 12");
    let (first, rest) = train.split_at(INITIAL.min(train.len() / 2));
    let initial = Dictionary::build(first, THRESHOLD);
    // As in the paper, no sentence brings a new word.
    let [lessons, dev, test] =
        [rest, &dev, &test].map(|all| Vec::from_iter(all.iter().filter(|example| initial.knows(example))));
    let curve = |way, test: &[&Example]| {
        let (mut dictionary, mut learned) = (initial.clone(), 0);
        let mut points = vec![point(0.0, &dictionary, test)];
        for step in lessons.chunks(STEP).take(STEPS) {
            dictionary.learn(&Vec::from_iter(step.iter().flat_map(|example| example.dependencies())), way);
            learned += step.len();
            points.push(point(learned as f64, &dictionary, test));
        }
        points
    };
    let filtered =
        |&filter: &f64| Some(Point { at: filter, ..curve(Way::Restructure { filter }, &dev).pop()? });
    let results = Results {
        training_sentences: train.len(),
        table,
        baselines,
        thresholds,
        filters: FILTERS.iter().filter_map(filtered).collect(),
        curves: [Way::Link, Way::Rebuild, Way::Restructure { filter: FILTER }].map(|way| curve(way, &test)),
        initial_sentences: first.len(),
        curve_sentences: test.len(),
    };
    Ok((dictionary, results))
}

fn point(at: f64, dictionary: &Dictionary, test: &[&Example]) -> Point {
    let outcome = |example: &&Example| {
        Outcome::new(&dictionary.look_up(&example.phrases).chart(Level::Hierarchy), example)
    };
    Point { at, size: dictionary.size_at(Level::Cluster), accuracy: test.iter().map(outcome).collect() }
}
