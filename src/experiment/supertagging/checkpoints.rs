//! Finished stages on disk, so that a run goes on where it stopped.

use std::hash::{BuildHasher, Hash};
use std::path::Path;

use rustc_hash::FxBuildHasher;
use serde::{Serialize, de::DeserializeOwned};

use crate::corpus::file::{self, FileError};
use crate::model::container::Format;

/// Raise the version when a stage computes something else from the same inputs.
const FORMAT: Format = Format { magic: b"KOZUEstg", version: 1 };

pub struct Checkpoints<'a> {
    pub folder: &'a Path,
    pub log: &'a (dyn Fn(&str) + Sync),
}

pub fn fingerprint(value: &impl Hash) -> u64 {
    FxBuildHasher.hash_one(value)
}

impl Checkpoints<'_> {
    /// What `compute` gave for these inputs before, or else what it gives now.
    pub fn stage<T: Serialize + DeserializeOwned>(
        &self,
        name: &str,
        inputs: &impl Hash,
        compute: impl FnOnce() -> T,
    ) -> Result<T, FileError> {
        self.try_stage(name, inputs, || Ok(compute()))
    }

    pub fn try_stage<T: Serialize + DeserializeOwned, E: From<FileError>>(
        &self,
        name: &str,
        inputs: &impl Hash,
        compute: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        let words: Vec<_> =
            name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let path = self.folder.join(format!("{}-{:016x}.bin", words.join("-"), fingerprint(inputs)));
        if let Some(kept) = std::fs::read(&path).ok().and_then(|bytes| FORMAT.unpack(&bytes).ok()) {
            return Ok(kept);
        }
        (self.log)(name);
        let value = compute()?;
        file::write(&path, &FORMAT.pack(&value))?;
        Ok(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stage_runs_again_only_if_its_inputs_change_or_its_file_is_damaged() {
        let folder = tempfile::tempdir().unwrap();
        let checkpoints = Checkpoints { folder: folder.path(), log: &|_| () };
        let stage = |inputs: &str, value: u32| checkpoints.stage("a 1/2", &inputs, || value).unwrap();
        assert_eq!([stage("x", 1), stage("x", 2), stage("y", 3)], [1, 1, 3]);
        for entry in std::fs::read_dir(&folder).unwrap() {
            std::fs::write(entry.unwrap().path(), b"KOZUEstg").unwrap();
        }
        assert_eq!(stage("x", 4), 4);
    }
}
