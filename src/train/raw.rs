//! The raw corpora, as the words that the models see.

use std::path::{Path, PathBuf};

use crate::corpus::file::{self, FileError};
use crate::model::segmenter::Segmenter;
use crate::text;

/// Every text under a language's `raw-*` folders: a sentence a line, its words normalised and in lower case.
pub fn tokens(folder: &Path, segmenter: Option<&Segmenter>) -> Result<String, FileError> {
    let mut tokens = String::new();
    for path in files(folder)? {
        let mut paragraphs = file::read(&path)?;
        // These spaces follow another tag set.
        if path.to_string_lossy().ends_with("spaced.txt.xz") {
            paragraphs.retain(|c| c != ' ');
        }
        tokens.extend(paragraphs.lines().map(|line| paragraph(line, segmenter)));
    }
    if tokens.is_empty() {
        return Err(FileError::new(folder, "the raw-* folders hold no text"));
    }
    Ok(tokens)
}

/// The texts under a language's `raw-*` folders, in a fixed order.
pub fn files(folder: &Path) -> Result<Vec<PathBuf>, FileError> {
    let is_text = |name: &str| name.trim_end_matches(".xz").ends_with(".txt") && !name.starts_with("LICENSE");
    let mut files = Vec::new();
    for corpus in entries(folder, |name| name.starts_with("raw-"))? {
        files.extend(entries(&corpus, is_text)?);
    }
    if files.is_empty() {
        return Err(FileError::new(folder, "no raw-* folder holds a .txt or .txt.xz file"));
    }
    Ok(files)
}

fn paragraph(line: &str, segmenter: Option<&Segmenter>) -> String {
    let sentence = |span: std::ops::Range<usize>| {
        let sentence = &line[span];
        let words =
            segmenter.map_or_else(|| text::english::words(sentence), |segmenter| segmenter.words(sentence));
        words
            .into_iter()
            .map(|word| text::normalize(&sentence[word]))
            .collect::<Vec<_>>()
            .join(" ")
            .to_lowercase()
            + "\n"
    };
    text::sentences(line).into_iter().map(sentence).collect()
}

fn entries(folder: &Path, is_wanted: impl Fn(&str) -> bool) -> Result<Vec<PathBuf>, FileError> {
    let listing = std::fs::read_dir(folder).map_err(|error| FileError::new(folder, error))?.flatten();
    let mut paths: Vec<_> = listing
        .filter(|entry| is_wanted(&entry.file_name().to_string_lossy()))
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    Ok(paths)
}
