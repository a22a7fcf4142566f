//! An experiment's results as the page reads them.

use std::path::Path;

use crate::corpus::file;

pub fn write_json(path: &Path, results: &impl serde::Serialize) -> anyhow::Result<()> {
    Ok(file::write(path, (serde_json::to_string(results)? + "\n").as_bytes())?)
}
