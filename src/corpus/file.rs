//! Files in and out: the one place that decompresses and decodes, and that writes safely.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;

/// A failure, with the name of the file.
#[derive(Debug, thiserror::Error)]
#[error("{name}: {cause}")]
pub struct FileError {
    pub name: String,
    pub cause: String,
}

impl FileError {
    pub fn new(path: &Path, cause: impl ToString) -> Self {
        Self { name: path.display().to_string(), cause: cause.to_string() }
    }
}

/// The bytes of a plain or `.xz` file.
pub fn open_bytes(path: &Path) -> Result<Box<dyn BufRead>, FileError> {
    let mut file = BufReader::new(File::open(path).map_err(|error| FileError::new(path, error))?);
    let head = file.fill_buf().map_err(|error| FileError::new(path, error))?;
    Ok(match head.starts_with(b"\xFD7zXZ\0") {
        true => Box::new(BufReader::new(lzma_rust2::XzReader::new(file, true))),
        false => Box::new(file),
    })
}

/// The text of a plain or `.xz` file, as a stream of UTF-8.
pub fn open(path: &Path) -> Result<Box<dyn BufRead>, FileError> {
    open_bytes(path)
}

/// The whole text of a plain or `.xz` file.
pub fn read(path: &Path) -> Result<String, FileError> {
    let mut text = String::new();
    open(path)?.read_to_string(&mut text).map_err(|error| FileError::new(path, error))?;
    Ok(text)
}

/// Writes a file whole or not at all, making its folder if need be.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    let attempt = || -> io::Result<()> {
        let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        let mut draft = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        draft.write_all(bytes)?;
        draft.as_file().sync_all()?;
        draft.persist(path)?;
        Ok(())
    };
    attempt().map_err(|error| FileError::new(path, error))
}
