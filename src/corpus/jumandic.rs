//! The rows of jumandic's CSV files, which come in one archive.

use std::io::{self, Read};
use std::path::Path;

use super::file::{self, FileError};

/// Gives `add` each row with the name of its file. A few rows are not UTF-8, and are left out.
pub fn for_each_row(path: &Path, mut add: impl FnMut(&str, &str)) -> Result<(), FileError> {
    let mut archive = tar::Archive::new(file::open_bytes(path)?);
    let mut read = || -> io::Result<()> {
        for entry in archive.entries()? {
            let (mut entry, mut bytes) = (entry?, Vec::new());
            let name = entry.path()?.to_string_lossy().into_owned();
            if name.ends_with(".csv") {
                entry.read_to_end(&mut bytes)?;
                String::from_utf8_lossy(&bytes)
                    .lines()
                    .filter(|row| !row.contains('\u{FFFD}'))
                    .for_each(|row| add(&name, row));
            }
        }
        Ok(())
    };
    read().map_err(|error| FileError::new(path, error))
}
