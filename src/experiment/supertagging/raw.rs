//! The raw corpus as `word/POS`, and its clusters.

use std::collections::BTreeMap;
use std::io::BufRead;
use std::path::Path;

use serde::Serialize;

use super::checkpoints::{self, Checkpoints};
use super::corpora::{self, Tagger};
use super::error::ExperimentError;
use super::plan::ClusterKind;
use super::rounding::rounded;
use crate::cluster::learn::{self, Algorithm, Bigrams, Counter, Settings, Tokens};
use crate::cluster::{Cluster, Table};
use crate::corpus::file::{self, FileError};
use crate::model::clusters;
use crate::text;

/// The paper's table 9 shows a cluster of mostly VBZ, and its text names this word.
const EXAMPLE: &str = "observes/VBZ";

pub struct Raw {
    bigrams: Bigrams,
    fingerprint: u64,
}

pub struct Clustering {
    pub kind: ClusterKind,
    pub table: Table,
    pub fingerprint: u64,
    information: f64,
}

/// Tables 8 and 9.
#[derive(Serialize)]
pub struct ClusteringSummary {
    #[serde(flatten)]
    pub kind: ClusterKind,
    pub information: f64,
    pub pos_mean: f64,
    pub pos_deviation: f64,
    /// The word whose cluster is the example.
    pub example: String,
    /// That cluster's word types by part of speech.
    pub example_pos: Vec<(String, usize)>,
}

/// A word as it is clustered.
pub fn token(form: &str, pos: &str) -> String {
    format!("{}/{pos}", learn::fold_number(form))
}

impl Raw {
    pub fn tag(
        data: &Path,
        every: usize,
        tagger: Tagger,
        checkpoints: &Checkpoints,
    ) -> Result<Self, ExperimentError> {
        let mut counter = Counter::new(Tokens::default());
        let mut fingerprint = 0;
        for path in crate::train::raw::files(&data.join("en"))? {
            let lines =
                file::open(&path)?.lines().filter(|line| !line.as_ref().is_ok_and(|line| line.is_empty()));
            let mut paragraphs = Vec::new();
            for (index, line) in lines.enumerate() {
                let line = line.map_err(|error| FileError::new(&path, error))?;
                paragraphs.extend((index % every == 0).then_some(line));
            }
            let sentences: Vec<_> = paragraphs.iter().flat_map(|text| sentences(text)).collect();
            for (words, tags) in sentences.iter().zip(corpora::tag(&path, &sentences, tagger, checkpoints)?) {
                let text: String = words
                    .iter()
                    .zip(tags)
                    .map(|(word, pos)| token(&corpora::fold(word), &pos) + " ")
                    .collect();
                counter.read(text.as_bytes(), &|_| ())?;
                fingerprint = checkpoints::fingerprint(&(fingerprint, text));
            }
        }
        Ok(Self { bigrams: counter.finish(1)?, fingerprint })
    }

    pub fn tokens(&self) -> u32 {
        self.bigrams.tokens()
    }

    pub fn cluster(
        &self,
        kind: ClusterKind,
        checkpoints: &Checkpoints,
    ) -> Result<Clustering, ExperimentError> {
        let compute = || {
            let settings =
                Settings { clusters: kind.clusters, algorithm: Algorithm::Exchange, one_pos: kind.one_pos };
            let clustering = learn::cluster(&self.bigrams, &settings, &|_| ())?;
            Ok::<_, ExperimentError>((clusters::pack(&clustering.table), clustering.information))
        };
        let name = format!("clustering into {}", kind.describe());
        let (bytes, information) = checkpoints.try_stage(&name, &(self.fingerprint, kind), compute)?;
        let table = clusters::unpack(&bytes).map_err(|error| FileError::new(checkpoints.folder, error))?;
        Ok(Clustering { kind, table, fingerprint: checkpoints::fingerprint(&bytes), information })
    }
}

impl Clustering {
    pub fn summary(&self) -> ClusteringSummary {
        let kinds: Vec<_> =
            self.table.clusters().iter().map(|cluster| types_by_pos(cluster).len() as f64).collect();
        let mean = kinds.iter().sum::<f64>() / kinds.len() as f64;
        let variance = kinds.iter().map(|count| (count - mean).powi(2)).sum::<f64>() / kinds.len() as f64;
        let example = self.table.get(EXAMPLE).or_else(|| self.table.entries().next());
        ClusteringSummary {
            kind: self.kind,
            information: rounded(self.information),
            pos_mean: rounded(mean),
            pos_deviation: rounded(variance.sqrt()),
            example: example.map_or("", |entry| entry.word).to_owned(),
            example_pos: example.map_or(Vec::new(), |entry| types_by_pos(&self.table.under(entry.bits)[0])),
        }
    }
}

/// The commonest first.
fn types_by_pos(cluster: &Cluster) -> Vec<(String, usize)> {
    let mut counts = BTreeMap::new();
    for (word, _) in &cluster.words {
        *counts.entry(word.rsplit('/').next().unwrap_or_default().to_owned()).or_default() += 1;
    }
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}

fn sentences(paragraph: &str) -> impl Iterator<Item = Vec<&str>> {
    text::sentences(paragraph).into_iter().map(|span| {
        let sentence = &paragraph[span];
        text::english::words(sentence).into_iter().map(|word| &sentence[word]).collect()
    })
}
