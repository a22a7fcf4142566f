//! Yoshizawa et al. (2009): do Brown clusters help a maximum-entropy supertagger?

mod bootstrap;
pub(super) mod checkpoints;
mod corpora;
mod error;
mod paper;
mod plan;
mod raw;
mod report;
mod results;
mod rounding;
mod shipped;
#[cfg(test)]
mod tests;
mod trial;

use std::path::Path;

use rayon::prelude::*;

use crate::corpus::file::FileError;
use checkpoints::Checkpoints;
pub use corpora::Tagger;
use corpora::{TagSet, Unit};
pub use error::ExperimentError;
use plan::Setting;
pub use results::Results;
use results::{Cell, TagSetResults};

pub struct Experiment<'a> {
    /// The folder of corpora.
    pub data: &'a Path,
    /// Where each finished stage is kept.
    pub checkpoints: &'a Path,
    /// One paragraph in so many of the raw text is tagged and clustered.
    pub raw_every: usize,
    /// The paper's smaller number of clusters, which is then doubled twice.
    pub clusters: usize,
    pub tagger: Tagger<'a>,
    /// Gets a line for each stage.
    pub log: &'a (dyn Fn(&str) + Sync),
}

impl Experiment<'_> {
    pub fn run(&self) -> Result<Results, ExperimentError> {
        let checkpoints = self.checkpoints();
        let (ewt, tagger_accuracy) = corpora::ewt(self.data, self.tagger, &checkpoints)?;
        let redwoods = corpora::redwoods(self.data, Unit::Item, self.tagger, &checkpoints)?;
        let raw = raw::Raw::tag(self.data, self.raw_every, self.tagger, &checkpoints)?;
        let clusterings = plan::clusterings(self.clusters).map(|kind| raw.cluster(kind, &checkpoints));
        let clusterings = clusterings.into_iter().collect::<Result<Vec<_>, _>>()?;
        let tag_sets = [ewt, redwoods].map(|tag_set| self.run_tag_set(&tag_set, &clusterings, &checkpoints));
        Ok(Results {
            version: results::VERSION,
            raw_every: self.raw_every,
            raw_tokens: raw.tokens(),
            tagger_accuracy,
            paper: paper::TABLE_6,
            clusterings: clusterings.iter().map(raw::Clustering::summary).collect(),
            tag_sets: tag_sets.into_iter().collect::<Result<_, _>>()?,
        })
    }

    fn checkpoints(&self) -> Checkpoints<'_> {
        Checkpoints { folder: self.checkpoints, log: self.log }
    }

    fn run_tag_set(
        &self,
        tag_set: &TagSet,
        clusterings: &[raw::Clustering],
        checkpoints: &Checkpoints,
    ) -> Result<TagSetResults, FileError> {
        let settings = plan::settings(self.clusters, tag_set.has_gold_pos());
        let corpus = checkpoints::fingerprint(tag_set);
        let outcome = |setting: &Setting| {
            let clustering = clusterings.iter().find(|clustering| clustering.kind == setting.clustering);
            let inputs = (corpus, setting, clustering.map(|clustering| clustering.fingerprint));
            let stage = format!("{} {}", tag_set.name, setting.describe());
            checkpoints
                .stage(&stage, &inputs, || trial::run(tag_set, setting, clustering.map(|found| &found.table)))
        };
        let outcomes = settings.par_iter().map(outcome).collect::<Result<Vec<_>, _>>()?;
        let cells = settings.iter().zip(&outcomes).map(|(setting, outcome)| {
            let baseline = settings.iter().position(|other| *other == setting.baseline());
            Cell::new(*setting, outcome, &outcomes[baseline.expect("the plan has every baseline")])
        });
        Ok(TagSetResults::new(tag_set, cells.collect()))
    }
}
