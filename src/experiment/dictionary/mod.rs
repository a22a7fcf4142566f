//! Shirai et al.'s table 2 and figures 3 and 9 to 12, on arithmetic problems and on a treebank.

mod arithmetic;
mod baselines;
mod learning;
pub mod report;

use std::path::Path;

use crate::analyzer::Analyzer;
use crate::cluster::Table;
use crate::corpus::file::FileError;
use crate::kakari::results::{Labelling, Point, Results, Trial};
use crate::kakari::{Dictionary, Example, THRESHOLD, Way};
use crate::language::Language;
use crate::train::recipe::Recipe;
use crate::train::treebank::read_knp;
use crate::tree::Sentence;
use learning::{Course, point};

/// The shipped table of Japanese Brown clusters.
pub const BROWN: &[u8] = include_bytes!("../../../www/clusters/ja.bin");

const THRESHOLDS: [f64; 9] = [0.05, 0.15, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85];
const FILTERS: [f64; 6] = [0.0, 0.1, 0.25, 0.5, 0.75, 0.9];

pub struct Findings {
    /// Those of the treebank and of the arithmetic problems.
    pub dictionaries: [Dictionary; 2],
    pub results: Results,
}

/// The treebank is the recipe's first. `analyzer` labels the problems, and is the parser to compare with.
pub fn run(
    data: &Path,
    brown: &Table,
    analyzer: &Analyzer,
    log: &dyn Fn(&str),
) -> Result<Findings, FileError> {
    let recipe = Recipe::of(Language::Japanese);
    let corpus = recipe.treebanks.first().copied().unwrap_or_default();
    let folder = recipe.folder(data).join(corpus);
    let train = read_knp(&folder.join("train.knp.xz"), Example::new, log)?;
    let dev = read_knp(&folder.join("dev.knp.xz"), Example::new, log)?;
    let sentences = read_knp(&folder.join("test.knp.xz"), Sentence::clone, log)?;
    let test: Vec<_> = sentences.iter().map(Example::new).collect();

    log("Arithmetic problems");
    let problems = arithmetic::read(&recipe.folder(data).join("arithmetic/problems.txt.xz"), analyzer)?;
    let (closed, arithmetic) =
        trial("arithmetic", Labelling::ModelLabelled, &problems.train, &problems.test, brown);
    log("The treebank");
    let (dictionary, open) = trial(corpus, Labelling::HandLabelled, &train, &test, brown);
    log("Baselines and the main parser");
    let baselines = baselines::measure(&dictionary, analyzer, &sentences, &test);
    log("The threshold and the filter");
    let thresholds =
        THRESHOLDS.map(|at| point(at, &Dictionary::build(&train, at), &Vec::from_iter(&dev))).into();
    let course = Course::new(&train);
    let dev = course.known(&dev);
    let filtered =
        |&filter: &f64| Some(Point { at: filter, ..course.curve(Way::Restructure { filter }, &dev).pop()? });
    let filters = FILTERS.iter().filter_map(filtered).collect();
    let results = Results { arithmetic, open, baselines, thresholds, filters };
    Ok(Findings { dictionaries: [dictionary, closed], results })
}

fn trial(
    corpus: &str,
    trees: Labelling,
    train: &[Example],
    test: &[Example],
    brown: &Table,
) -> (Dictionary, Trial) {
    let dictionary = Dictionary::build(train, THRESHOLD).with_backoff(train, brown);
    let course = Course::new(train);
    let known = course.known(test);
    let trial = Trial {
        corpus: corpus.into(),
        trees,
        training_sentences: train.len(),
        table: dictionary.table(test),
        curves: course.curves(&known),
        initial_sentences: course.initial_sentences,
        curve_sentences: known.len(),
    };
    (dictionary, trial)
}
