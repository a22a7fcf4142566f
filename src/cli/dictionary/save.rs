//! Writing a dictionary's file.

use std::path::Path;

use crate::cli::messages::say;
use crate::corpus::file;
use crate::kakari::{Dictionary, Level};

/// Also says how large it is.
pub fn save(dictionary: &Dictionary, path: &Path) -> anyhow::Result<()> {
    let (bytes, size) = (dictionary.to_bytes(), dictionary.size_at(Level::Cluster));
    file::write(path, &bytes)?;
    say(format_args!(
        "Wrote {} ({} bytes): {} kakari clusters, {} uke clusters, {} links, {} cover links",
        path.display(),
        bytes.len(),
        size.kakari_clusters,
        size.uke_clusters,
        size.links,
        size.cover_links
    ));
    Ok(())
}
