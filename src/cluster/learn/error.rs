//! Why a text cannot be clustered.

use crate::limits;

#[derive(Debug, thiserror::Error)]
pub enum ClusterError {
    #[error("there are no tokens to cluster")]
    Empty,
    #[error("line {0} is not text")]
    Encoding(u64),
    #[error("line {line}: `{token}` is not of the form word/POS")]
    Untagged { line: u64, token: String },
    #[error("line {0} has a token of over {most} bytes; tokens are separated by white space", most = limits::TOKEN_BYTES)]
    LongToken(u64),
    #[error("there are more than {} tokens", limits::CLUSTERED_TOKENS)]
    TooManyTokens,
    #[error("the number of clusters must be from 2 to {}", limits::CLUSTERS)]
    ClusterCount,
    #[error("{clusters} clusters need as many word types, but there are only {types}")]
    TooFewTypes { clusters: usize, types: usize },
    #[error("{clusters} clusters need as many word types, but only {types} reach the minimum count")]
    TooFewFrequentTypes { clusters: usize, types: usize },
    #[error("{clusters} clusters cannot keep {tags} parts of speech apart")]
    TooManyTags { clusters: usize, tags: usize },
    #[error(transparent)]
    Read(#[from] std::io::Error),
}
