//! Files that are either as they were or wholly new, whenever the program dies.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use crate::error::{FileError, Naming, Result};
use crate::names::PARTIAL;

/// Puts these bytes in the file's place.
pub fn replace_file(path: &Path, bytes: &[u8]) -> Result<()> {
    replace_with(path, |file| file.write_all(bytes).to("write", path))
}

/// The same for what is written bit by bit.
pub(crate) fn replace_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    replace_by(path, |file, _| fill(file))
}

/// Lets `fill` write a file beside `path`, which it is given open and by name. Waits for the disk, then renames.
pub fn replace_by<E: From<FileError>>(
    path: &Path,
    fill: impl FnOnce(&mut BufWriter<File>, &Path) -> std::result::Result<(), E>,
) -> std::result::Result<(), E> {
    let mut partial = path.as_os_str().to_owned();
    partial.push(PARTIAL);
    let partial = Path::new(&partial);
    let mut file = BufWriter::new(File::create(partial).to("write", path)?);
    let outcome = fill(&mut file, partial).and_then(|()| Ok(commit(file, partial, path).to("write", path)?));
    if outcome.is_err() {
        let _ = fs::remove_file(partial);
    }
    outcome
}

/// Refuses to go on if the file is there, unless it may be replaced.
pub fn expect_free(path: &Path, force: bool) -> Result<()> {
    match path.exists() && !force {
        true => Err(FileError::new(
            path,
            "already exists",
            "name another with `-o`, or replace it with `--force`",
        )),
        false => Ok(()),
    }
}

fn commit(file: BufWriter<File>, partial: &Path, path: &Path) -> io::Result<()> {
    sync_file(&file.into_inner()?)?;
    fs::rename(partial, path)?;
    sync_folder(path.parent().filter(|parent| *parent != Path::new("")).unwrap_or(Path::new(".")));
    Ok(())
}

/// Makes a file's contents outlast a power cut. Some network and user-space file systems cannot, and say so
/// (`EINVAL`, `ENOTSUP`, `ENOSYS`). The data is written all the same, so that is no failure.
pub(crate) fn sync_file(file: &File) -> io::Result<()> {
    match file.sync_data() {
        Err(cause) if cause.kind() == ErrorKind::InvalidInput || is_unsupported(&cause) => Ok(()),
        outcome => outcome,
    }
}

/// Whether the file system lacks what was asked of it.
pub(crate) fn is_unsupported(cause: &io::Error) -> bool {
    #[cfg(unix)]
    if matches!(cause.raw_os_error(), Some(libc::ENOLCK | libc::ENOTSUP)) {
        return true;
    }
    cause.kind() == ErrorKind::Unsupported
}

/// Makes a folder's list of names outlast a power cut, on the systems that can.
pub(crate) fn sync_folder(folder: &Path) {
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
}
