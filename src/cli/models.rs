//! The option that swaps in models of the user's own.

use std::path::PathBuf;

use crate::analyzer::Analyzer;
use crate::corpus::file::{self, FileError};

#[derive(clap::Args)]
pub struct Models {
    /// Use a model that `kozue train` wrote instead of the shipped one; may be repeated
    #[arg(long = "model", value_name = "FILE")]
    files: Vec<PathBuf>,
}

impl Models {
    pub fn analyzer(&self) -> Result<Analyzer, FileError> {
        let mut analyzer = Analyzer::shipped();
        for path in &self.files {
            file::parsed(path, |bytes| analyzer.load(bytes))?;
        }
        Ok(analyzer)
    }
}
