//! Why a sentence was not converted.

#[derive(Clone, Debug, PartialEq)]
pub struct Failure {
    /// One of a few causes, for the coverage report.
    pub cause: &'static str,
    pub detail: String,
}
