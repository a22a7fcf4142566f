//! Noji and Miyao's experiment: table 1, figure 1, and depth across languages.

mod corpora;
pub mod report;

use std::path::Path;

use rayon::prelude::*;

use super::supertagging::checkpoints::{Checkpoints, fingerprint};
use crate::Language;
use crate::corpus::file::FileError;
use crate::induction::{
    Bias, Bound, Depths, Grammar, Learner, Results, Root, Row, Score, Sequence, Setting, Shipped, Sweep,
};
use crate::left_corner::Survey;
use crate::train::recipe::Recipe;
use corpora::{ADDED, PAPER};

/// Of EM, as in the paper.
pub const ITERATIONS: usize = 100;

/// Raise this when the learner learns something else from the same data, so that no old grammar is resumed.
const LEARNER_VERSION: u32 = 1;
const BOUNDS: [(u8, u8); 7] = [(1, 1), (1, 2), (1, 3), (1, 4), (1, 5), (2, 1), (3, 1)];
const GAMMAS: [f64; 7] = [0.0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5];

pub struct Experiment<'a> {
    data: &'a Path,
    checkpoints: Checkpoints<'a>,
}

/// Training and test sentences.
struct Task {
    name: String,
    train: Vec<Sequence>,
    test: Vec<Sequence>,
}

impl<'a> Experiment<'a> {
    pub fn new(data: &'a Path, checkpoints: &'a Path, log: &'a (dyn Fn(&str) + Sync)) -> Self {
        Self { data, checkpoints: Checkpoints { folder: checkpoints, log } }
    }

    pub fn results(&self) -> Result<Results, FileError> {
        let row = |&(folder, name): &(&str, &str)| {
            let (train, small) = corpora::training_file(self.data, folder)?;
            let task = Task::read(folder, &train, &train.with_file_name("test.conllu.xz"))?;
            Ok(Row {
                name: name.into(),
                folder: folder.into(),
                in_paper: PAPER.contains(&(folder, name)),
                small,
                training_sentences: task.train.len(),
                scores: scores(&self.nine_settings(&task)?),
            })
        };
        let table = PAPER.iter().chain(&ADDED).map(row).collect::<Result<_, FileError>>()?;

        let english = self.data.join("ud-multi/en");
        let task = Task::read("en", &english.join("train.conllu.xz"), &english.join("dev.conllu.xz"))?;
        let sweep = |value: String, setting: Setting| {
            let runs = self.run_all(&task, &Root::ALL.map(|root| Setting { root, ..setting }))?;
            Ok::<_, FileError>(Sweep { value, scores: std::array::from_fn(|root| runs[root].1) })
        };
        let by_bound = |(depth, free)| {
            let bound = Bound { depth, free };
            sweep(bound.to_string(), Setting { bound, ..Setting::new(Bias::Dep, Root::None) })
        };
        let by_gamma =
            |gamma: f64| sweep(gamma.to_string(), Setting { gamma, ..Setting::new(Bias::Len, Root::None) });
        Ok(Results {
            version: Results::VERSION,
            table,
            depths: BOUNDS.into_iter().map(by_bound).collect::<Result<_, _>>()?,
            gammas: GAMMAS.into_iter().map(by_gamma).collect::<Result<_, _>>()?,
        })
    }

    pub fn depths(&self) -> Result<Depths, FileError> {
        let survey = |name: &str, folders: &[&str]| {
            Ok::<_, FileError>(Survey::new(name, corpora::whole_trees(self.data, folders)?, 1, 1))
        };
        let of_ud = |(folder, name): &(&str, &str)| survey(name, &[&format!("ud-multi/{folder}")]);
        let japanese = Recipe::of(Language::Japanese).treebanks;
        let japanese: Vec<_> = japanese.iter().rev().map(|name| format!("ja/{name}")).collect();
        Ok(Depths {
            version: Results::VERSION,
            english: survey("English (EWT, UD v2)", &["en/ud-ewt"])?,
            japanese: survey("Japanese (bunsetsu)", &Vec::from_iter(japanese.iter().map(String::as_str)))?,
            others: PAPER.iter().chain(&ADDED).map(of_ud).collect::<Result<_, _>>()?,
        })
    }

    /// The page's grammars, and their scores on the dev sets.
    pub fn page_grammars(&self) -> Result<(Shipped, Vec<Row>), FileError> {
        let (mut shipped, mut rows) = (Shipped::default(), Vec::new());
        for (language, folder, format) in
            [(Language::English, "en/ud-ewt", "conllu"), (Language::Japanese, "ja/wac", "knp")]
        {
            let path = |part| self.data.join(format!("{folder}/{part}.{format}.xz"));
            let task = Task::read(folder, &path("train"), &path("dev"))?;
            let runs = self.nine_settings(&task)?;
            let (name, folder, training_sentences) = (folder.into(), folder.into(), task.train.len());
            rows.push(Row {
                name,
                folder,
                in_paper: false,
                small: false,
                training_sentences,
                scores: scores(&runs),
            });
            shipped
                .0
                .extend(settings().zip(runs).map(|(it, (grammar, _))| (language, it.root, it.bias, grammar)));
        }
        Ok((shipped, rows))
    }

    fn nine_settings(&self, task: &Task) -> Result<Vec<(Grammar, Score)>, FileError> {
        self.run_all(task, &settings().collect::<Vec<_>>())
    }

    fn run_all(&self, task: &Task, settings: &[Setting]) -> Result<Vec<(Grammar, Score)>, FileError> {
        let data = fingerprint(&task.train.iter().map(Sequence::tags).collect::<Vec<_>>());
        let run = |&setting: &Setting| {
            let name = format!("{} {} {}", task.name, setting.bias.name(), setting.root.name());
            let inputs = (LEARNER_VERSION, data, format!("{setting:?}"));
            let grammar = self.checkpoints.try_stage(&name, &inputs, || {
                let fail = |error| FileError::new(&self.data.join(&task.name), error);
                let mut learner = Learner::new(&task.train, setting).map_err(fail)?;
                (0..ITERATIONS).for_each(|_| learner.iterate());
                Ok::<_, FileError>(learner.grammar())
            })?;
            let score = Score::of(&grammar, &task.test).unwrap_or_default();
            Ok((grammar, score))
        };
        settings.par_iter().map(run).collect()
    }
}

impl Task {
    fn read(name: &str, train: &Path, test: &Path) -> Result<Self, FileError> {
        Ok(Self {
            name: name.into(),
            train: corpora::short_sequences(train)?,
            test: corpora::short_sequences(test)?,
        })
    }
}

fn settings() -> impl Iterator<Item = Setting> {
    Root::ALL.into_iter().flat_map(|root| Bias::ALL.map(|bias| Setting::new(bias, root)))
}

fn scores(runs: &[(Grammar, Score)]) -> [[Score; 3]; 3] {
    std::array::from_fn(|root| std::array::from_fn(|bias| runs[3 * root + bias].1))
}
