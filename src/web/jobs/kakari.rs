//! The worker that holds the kakari-uke dictionary, with the reader's corrections replayed on it.

use serde::{Deserialize, Serialize};

use super::Job;
use crate::kakari::corrections::Correction;
use crate::kakari::teaching::Replay;
use crate::kakari::{Arc, Change, Dictionary, Domain, Level, Lookup, Phrase};

#[derive(Default)]
pub struct Kakari([Option<Replay>; Domain::ALL.len()]);

/// It holds all the corrections, so that a new worker loses nothing.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub domain: Domain,
    pub phrases: Vec<Phrase>,
    pub corrections: Vec<Correction>,
    pub level: Level,
    /// Which analysis, from 0.
    pub rank: usize,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub phrases: Vec<Phrase>,
    pub count: f64,
    pub rank: usize,
    pub headless: Vec<usize>,
    /// Where the level has no analysis, those arcs of the back-off's best that it allows.
    pub arcs: Vec<Option<Arc>>,
    /// The best heads before any correction.
    pub untaught: Vec<usize>,
    /// For each bunsetsu, the level that allows each later one as its head.
    pub levels: Vec<Vec<Level>>,
    /// The latest correction, and what it did.
    pub latest: Option<(Correction, Change)>,
}

impl Job for Kakari {
    const NAME: &'static str = "kakari";
    type Request = Request;
    type Response = Answer;

    fn files(request: &Request) -> Vec<String> {
        vec![request.domain.file().into()]
    }

    fn load(&mut self, path: &str, bytes: &[u8]) -> Result<(), String> {
        let domain =
            Domain::ALL.into_iter().find(|domain| domain.file() == path).ok_or("no such dictionary")?;
        self.0[domain as usize] =
            Some(Replay::new(Dictionary::from_bytes(bytes).map_err(|error| error.to_string())?));
        Ok(())
    }

    fn run(
        &mut self,
        Request { domain, phrases, mut corrections, level, rank }: Request,
    ) -> Result<Answer, String> {
        let replay = self.0[domain as usize].as_mut().ok_or("the dictionary is not loaded")?;
        replay.follow(&corrections);
        let best = |lookup: &Lookup| lookup.chart(Level::Backoff).trees().next().unwrap_or_default().1;
        let lookup = replay.dictionary().look_up(&phrases).pinned(replay.pins(&phrases));
        let chart = lookup.chart(level);
        let found = chart.trees().map(|tree| tree.1).enumerate().take(rank + 1).last();
        let (rank, heads) = found.unwrap_or_else(|| (0, best(&lookup)));
        let levels =
            |dependent| (dependent + 1..phrases.len()).map(|head| lookup.level(dependent, head)).collect();
        Ok(Answer {
            count: chart.count(),
            rank,
            headless: chart.headless(),
            arcs: lookup
                .explain(&heads)
                .into_iter()
                .map(|arc| (arc.reason.level() <= level).then_some(arc))
                .collect(),
            untaught: best(&replay.original().look_up(&phrases)).into_iter().flatten().collect(),
            levels: (0..phrases.len()).map(levels).collect(),
            latest: corrections.pop().zip(replay.last_change().cloned()),
            phrases,
        })
    }
}
