//! What went wrong with a file.

use std::fmt;
use std::io::{self, ErrorKind};
use std::path::Path;

/// The outcome of work on files.
pub type Result<T> = std::result::Result<T, FileError>;

/// Asked during long work. Once it says no, the work ends with [`Cause::Interrupted`].
pub type GoesOn<'a> = &'a dyn Fn() -> bool;

/// Why work on a file failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The system refused.
    System(ErrorKind),
    /// The file or folder is not as it must be.
    Unusable,
    /// The caller asked to stop.
    Interrupted,
}

/// A file that cannot be read, written or understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError {
    /// What kind of thing went wrong.
    pub cause: Cause,
    /// The file and the cause, in lower case and without a full stop.
    pub message: String,
    /// What to try; may be empty.
    pub hint: String,
}

impl FileError {
    /// A fault that is told as the path followed by `fault`.
    pub fn new(path: &Path, fault: impl fmt::Display, hint: impl Into<String>) -> Self {
        Self { cause: Cause::Unusable, message: format!("{} {fault}", path.display()), hint: hint.into() }
    }

    /// The end of work that was asked to stop.
    pub fn interrupted() -> Self {
        Self { cause: Cause::Interrupted, message: "interrupted".into(), hint: String::new() }
    }

    /// A checkpoint that is sound, but belongs elsewhere.
    pub fn foreign_checkpoint(path: &Path) -> Self {
        let fault = format!("is not of the run that {} describes", crate::names::RECORD);
        Self::new(path, fault, "put back both files as the run wrote them")
    }

    /// A refusal by the system to `action` (a verb) the path.
    pub fn refused(action: &str, path: &Path, cause: &io::Error) -> Self {
        // An interruption comes up through the readers as one of their errors.
        if let Some(own) = cause.get_ref().and_then(|inner| inner.downcast_ref::<Self>()) {
            return own.clone();
        }
        let hint = match cause.kind() {
            _ if cfg!(windows) && is_held_open(cause) => {
                "close it in any program that has it open, such as Excel, and check the permissions"
            }
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
                "make room on the disk, or raise the quota"
            }
            ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
                "check the permissions, or choose another place"
            }
            ErrorKind::NotFound | ErrorKind::NotADirectory => "check the path",
            _ => "",
        };
        let message = format!("cannot {action} {}: {cause}", path.display());
        Self { cause: Cause::System(cause.kind()), message, hint: hint.into() }
    }
}

/// Whether this is one of the errors that Windows gives for a file that another program has open: access denied,
/// a sharing violation or a lock violation.
fn is_held_open(cause: &io::Error) -> bool {
    matches!(cause.raw_os_error(), Some(5 | 32 | 33))
}

impl fmt::Display for FileError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for FileError {}

/// Names the file in an error of the system's.
pub(crate) trait Naming<T> {
    fn to(self, action: &str, path: &Path) -> Result<T>;
}

impl<T> Naming<T> for io::Result<T> {
    fn to(self, action: &str, path: &Path) -> Result<T> {
        self.map_err(|cause| FileError::refused(action, path, &cause))
    }
}
