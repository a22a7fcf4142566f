//! The live run of grammar induction, an iteration to a request.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::induction::{self, Bias, Grammar, Learner, Root, Score, Sequence, Setting};
use crate::language::Language;
use crate::limits::{LIVE_SENTENCES, LIVE_WORDS};

pub const GENERATED: usize = 300;

#[derive(Default)]
pub struct LeftCorner(Option<(Learner, Vec<Sequence>)>);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Source {
    Generated(Language),
    /// A file's name and text.
    File(String, String),
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    Start(Source, Bias, Root),
    Iterate,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub sentences: usize,
    /// Per word.
    pub objective: f64,
    pub grammar: Grammar,
    /// On the sentences learned from, if they have trees.
    pub score: Option<Score>,
}

impl Job for LeftCorner {
    const NAME: &'static str = "left_corner";
    type Request = Request;
    type Response = Progress;

    fn files(_: &Request) -> Vec<String> {
        Vec::new()
    }

    fn load(&mut self, _: &str, _: &[u8]) -> Result<(), String> {
        Ok(())
    }

    fn run(&mut self, request: Request) -> Result<Progress, String> {
        let (learner, sequences) = match request {
            Request::Start(source, bias, root) => {
                let sequences = source.read()?;
                let learner = Learner::new(&sequences, Setting::new(bias, root));
                self.0.insert((learner.map_err(|error| error.to_string())?, sequences))
            }
            Request::Iterate => {
                let run =
                    self.0.as_mut().ok_or("The worker was restarted and lost the run. Start it again.")?;
                run.0.iterate();
                run
            }
        };
        let words: usize = sequences.iter().map(|sequence| sequence.words.len()).sum();
        let grammar = learner.grammar();
        let (objective, score) = (learner.objective() / words as f64, Score::of(&grammar, sequences));
        Ok(Progress { sentences: sequences.len(), objective, grammar, score })
    }
}

impl Source {
    fn read(&self) -> Result<Vec<Sequence>, String> {
        match self {
            Self::Generated(language) => Ok(induction::generate(*language, GENERATED, 1)),
            Self::File(name, text) => {
                let all = Sequence::read(text).map_err(|error| format!("{name}: {error}"))?;
                let mut short =
                    induction::within(all, LIVE_WORDS).map_err(|error| format!("{name}: {error}"))?;
                short.truncate(LIVE_SENTENCES);
                Ok(short)
            }
        }
    }
}
