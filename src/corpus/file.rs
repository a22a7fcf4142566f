//! Files in and out: the one place that decompresses and decodes, and that writes safely.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;
use std::sync::OnceLock;

use super::decode::Decoded;
use crate::text::encoding::Encoding;

static ENCODING: OnceLock<Encoding> = OnceLock::new();

/// A failure, with the name of the file.
#[derive(Debug, thiserror::Error)]
#[error("{name}: {cause}")]
pub struct FileError {
    pub name: String,
    pub cause: String,
}

impl FileError {
    pub fn new(path: &Path, cause: impl ToString) -> Self {
        let name = if is_standard_input(path) { "standard input".into() } else { path.display().to_string() };
        Self { name, cause: cause.to_string() }
    }
}

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Has this process read all text in one encoding, with no detection. Only the first call counts.
#[cfg(feature = "cli")]
pub fn assume_encoding(encoding: Encoding) {
    ENCODING.get_or_init(|| encoding);
}

/// The bytes of a plain or `.xz` file, or for `-`, of standard input.
pub fn open_bytes(path: &Path) -> Result<Box<dyn BufRead>, FileError> {
    let fail = |error| FileError::new(path, error);
    let mut file: Box<dyn BufRead> = match is_standard_input(path) {
        true => Box::new(io::stdin().lock()),
        false => Box::new(BufReader::new(File::open(path).map_err(fail)?)),
    };
    Ok(match file.fill_buf().map_err(fail)? {
        // A terminal signals its end only once.
        [] => Box::new(io::empty()),
        [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => {
            Box::new(BufReader::new(lzma_rust2::XzReader::new(file, true)))
        }
        _ => file,
    })
}

/// The text of what [`open_bytes`] opens, as a stream of UTF-8 with line feeds and no byte order mark.
pub fn open(path: &Path) -> Result<Box<dyn BufRead>, FileError> {
    Ok(Box::new(Decoded::new(open_bytes(path)?, ENCODING.get().copied())))
}

/// The whole text of what [`open`] opens.
pub fn read(path: &Path) -> Result<String, FileError> {
    let mut text = String::new();
    open(path)?.read_to_string(&mut text).map_err(|error| FileError::new(path, error))?;
    Ok(text)
}

/// A model or another of our own files, which is read no further than the limit on its size.
pub fn parsed<T, E: ToString>(
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, E>,
) -> Result<T, FileError> {
    let (mut bytes, most) = (Vec::new(), crate::limits::MODEL_BYTES);
    let read = open_bytes(path)?.take(most as u64 + 1).read_to_end(&mut bytes);
    if read.map_err(|error| FileError::new(path, error))? > most {
        return Err(FileError::new(path, format!("the file is larger than {} MB", most >> 20)));
    }
    parse(&bytes).map_err(|error| FileError::new(path, error))
}

/// Writes a file whole or not at all, making its folder if need be.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    let attempt = || -> io::Result<()> {
        // Renaming would put a file in the place of a device, a pipe or a link.
        if path.metadata().is_ok_and(|found| !found.is_file()) {
            return std::fs::write(path, bytes);
        }
        let path = &path.canonicalize().unwrap_or_else(|_| path.into());
        let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        let mut draft = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        // The draft's own error would name the draft.
        draft.as_file_mut().write_all(bytes)?;
        if let Ok(earlier) = path.metadata() {
            draft.as_file().set_permissions(earlier.permissions())?;
        }
        draft.as_file().sync_all()?;
        draft.persist(path)?;
        Ok(())
    };
    attempt().map_err(|error| FileError::new(path, error))
}
