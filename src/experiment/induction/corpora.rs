//! The treebanks of the experiment.

use std::path::{Path, PathBuf};

use crate::corpus::Treebank;
use crate::corpus::file::FileError;
use crate::induction::Sequence;
use crate::tree::Sentence;

/// Words in a sentence, in training and test alike.
const LONGEST: usize = 15;

/// Folders under `ud-multi`, and their languages.
pub const PAPER: [(&str, &str); 18] = [
    ("eu", "Basque"),
    ("bg", "Bulgarian"),
    ("hr", "Croatian"),
    ("cs_cac", "Czech"),
    ("da", "Danish"),
    ("en", "English"),
    ("fi", "Finnish"),
    ("fr", "French"),
    ("de", "German"),
    ("el", "Greek"),
    ("he", "Hebrew"),
    ("hu", "Hungarian"),
    ("id", "Indonesian"),
    ("ga", "Irish"),
    ("it", "Italian"),
    ("fa", "Persian"),
    ("es", "Spanish"),
    ("sv", "Swedish"),
];
pub const ADDED: [(&str, &str); 2] = [("ja", "Japanese (GSD)"), ("ja_ktc", "Japanese (KTC)")];

/// The best file that there is to train on, and whether it is only the dev set.
pub fn training_file(data: &Path, folder: &str) -> Result<(PathBuf, bool), FileError> {
    let folder = data.join("ud-multi").join(folder);
    let files = [("train", false), ("train.nopunct-len15", false), ("dev-as-train", true)];
    let mut paths = files.into_iter().map(|(name, small)| (folder.join(format!("{name}.conllu.xz")), small));
    paths.find(|(path, _)| path.exists()).ok_or_else(|| FileError::new(&folder, "no training file is there"))
}

pub fn short_sequences(path: &Path) -> Result<Vec<Sequence>, FileError> {
    let sentences = Treebank::read(path)?.sentences;
    let short: Vec<_> =
        sentences.iter().map(Sequence::of).filter(|it| (1..=LONGEST).contains(&it.words.len())).collect();
    if short.is_empty() {
        return Err(FileError::new(path, format!("no well-formed sentence has 1 to {LONGEST} words")));
    }
    Ok(short)
}

/// The sentences of every file in the folders that was not cut down by length.
pub fn whole_trees(data: &Path, folders: &[&str]) -> Result<Vec<Sentence>, FileError> {
    let mut sentences = Vec::new();
    for folder in folders.iter().map(|folder| data.join(folder)) {
        let before = sentences.len();
        for part in ["train", "dev-as-train", "dev", "test"] {
            let paths = ["conllu", "knp"].map(|format| folder.join(format!("{part}.{format}.xz")));
            for path in paths.iter().filter(|path| path.exists()) {
                sentences.extend(Treebank::read(path)?.sentences);
            }
        }
        if sentences.len() == before {
            return Err(FileError::new(&folder, "no treebank is there"));
        }
    }
    Ok(sentences)
}
