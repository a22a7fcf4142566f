//! Why the experiment cannot go on.

use crate::cluster::learn::ClusterError;
use crate::corpus::file::FileError;

#[derive(Debug, thiserror::Error)]
pub enum ExperimentError {
    #[error(transparent)]
    File(#[from] FileError),
    #[error("the raw text: {0}")]
    Cluster(#[from] ClusterError),
}
