//! Finding the classes that keep the most mutual information between adjacent words.
//!
//! With `f(n) = n ln n`, that information is, up to constants, the sum of `f` over the counts of
//! class bigrams less twice its sum over the counts of classes. Every gain here is in those units.

mod bigrams;
mod counter;
mod error;
mod exchange;
mod merger;
mod pairs;
mod scan;
mod schedule;
#[cfg(all(test, feature = "cli"))]
mod tests;
#[cfg(feature = "cli")]
mod windowed;

pub use bigrams::Bigrams;
pub use counter::{Counter, Tokens, fold_number};
pub use error::ClusterError;

use super::{Cluster, Table};
use crate::limits;
use bigrams::OUTSIDE;
use merger::Merger;
use pairs::Pairs;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Algorithm {
    /// Move words between classes, then merge the classes into a tree
    Exchange,
    /// Brown et al.'s greedy merges in a window of the most frequent words
    #[cfg(feature = "cli")]
    Brown,
}

pub struct Settings {
    pub clusters: usize,
    pub algorithm: Algorithm,
    /// Keeps `word/POS` tokens with different parts of speech in different clusters.
    pub one_pos: bool,
}

pub struct Clustering {
    pub table: Table,
    /// The average mutual information of adjacent classes, in bits.
    pub information: f64,
}

/// Clusters on the current rayon pool, whose size does not change the result. `progress` gets the
/// share of the work that is done.
pub fn cluster(
    bigrams: &Bigrams,
    settings: &Settings,
    progress: &dyn Fn(f64),
) -> Result<Clustering, ClusterError> {
    let (clusters, types) = (settings.clusters, bigrams.words.len());
    if !(2..=limits::CLUSTERS).contains(&clusters) {
        return Err(ClusterError::ClusterCount);
    }
    if clusters > types {
        return Err(match bigrams.counts[types] {
            0 => ClusterError::TooFewTypes { clusters, types },
            _ => ClusterError::TooFewFrequentTypes { clusters, types },
        });
    }
    let groups = if settings.one_pos { bigrams.parts_of_speech() } else { vec![1; types] };
    let tags = groups.iter().max().map_or(0, |&last| last as usize);
    if tags > clusters {
        return Err(ClusterError::TooManyTags { clusters, tags });
    }
    let progress_of_classes = |share: f64| progress(0.95 * share);
    let classes = match settings.algorithm {
        Algorithm::Exchange => schedule::classes(bigrams, &groups, clusters, &progress_of_classes),
        #[cfg(feature = "cli")]
        Algorithm::Brown => windowed::classes(bigrams, &groups, clusters, &progress_of_classes),
    };
    let pairs = Pairs::count(bigrams, &classes, clusters + 1);
    let information = pairs.information();
    let mut leaves: Vec<_> =
        hierarchy(pairs).into_iter().map(|bits| Cluster { bits, words: vec![] }).collect();
    for ((word, &count), &class) in bigrams.words.iter().zip(&bigrams.counts).zip(&classes) {
        leaves[class as usize].words.push((word.clone(), count));
    }
    leaves.remove(OUTSIDE as usize);
    progress(1.0);
    Ok(Clustering { table: Table::new(leaves), information })
}

/// The bit string of each class, from merging until one is left.
fn hierarchy(pairs: Pairs) -> Vec<String> {
    let classes = pairs.len();
    let mut merger = Merger::new(pairs, (0..classes).map(|class| class.min(1) as u32).collect());
    let merges: Vec<_> = std::iter::from_fn(|| merger.merge_best()).collect();
    let mut paths = vec![String::new(); classes];
    for &(kept, gone) in merges.iter().rev() {
        paths[gone] = format!("{}1", paths[kept]);
        paths[kept].push('0');
    }
    paths
}
