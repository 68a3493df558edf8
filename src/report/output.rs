//! An output file that appears whole or not at all, and is never one of the inputs.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind};
use std::path::{Path, PathBuf};

use rust_xlsxwriter::XlsxError;

use crate::grid::refusal::{Outcome, Refusal};

/// Whatever stopped a writer.
pub type Written = Result<(), Box<dyn std::error::Error + Send + Sync>>;
pub type Sink<'a> = BufWriter<&'a mut File>;

pub struct Output {
    /// With any link followed, so that the link survives.
    path: PathBuf,
}

impl Output {
    /// Checks the path before any work is done.
    pub fn new(path: &Path, inputs: &[&Path]) -> Outcome<Output> {
        let refuse =
            |problem: &str| Err(Refusal(format!("The output {} {problem}.", path.display())));
        let real = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        if inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == real)) {
            return refuse("is also an input, which is never changed; choose another name");
        }
        let output = Output { path: real };
        if !output.folder().is_dir() {
            return refuse("is in a folder that does not exist; create it, or choose another");
        }
        match fs::metadata(&output.path) {
            Ok(existing) if !existing.is_file() => {
                refuse("is not an ordinary file; choose another name")
            }
            Ok(existing) if existing.permissions().readonly() => {
                refuse("is read-only; choose another name")
            }
            Ok(_) => match output.lock_file() {
                Some(lock) => refuse(&format!(
                    "is open in Excel or another program; close it, or delete {} if it is not",
                    lock.display()
                )),
                None => Ok(output),
            },
            Err(_) => Ok(output),
        }
    }

    fn folder(&self) -> &Path {
        self.path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
    }

    /// Windows itself refuses to replace an open file. Elsewhere only the lock file shows it.
    fn lock_file(&self) -> Option<PathBuf> {
        let name = self.path.file_name().filter(|_| !cfg!(windows))?.to_string_lossy();
        [format!("~${name}"), format!(".~lock.{name}#")]
            .into_iter()
            .map(|lock| self.folder().join(lock))
            .find(|lock| lock.exists())
    }

    /// Writes beside the output, then renames, so that an earlier output outlives any failure.
    pub fn write(self, body: impl FnOnce(&mut Sink) -> Written) -> Outcome<()> {
        let attempt = || -> Written {
            let mut builder = tempfile::Builder::new();
            #[cfg(unix)]
            builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
            let mut draft =
                builder.prefix(".linesize-").suffix(".tmp").tempfile_in(self.folder())?;
            let mut sink = BufWriter::with_capacity(1 << 16, draft.as_file_mut());
            body(&mut sink)?;
            sink.into_inner().map_err(io::IntoInnerError::into_error)?.sync_all()?;
            draft.persist(&self.path).map_err(|error| error.error)?;
            Ok(())
        };
        attempt().map_err(|error| {
            let is_denied = error.downcast_ref::<io::Error>().is_some_and(|error| {
                error.kind() == ErrorKind::PermissionDenied
                    || (cfg!(windows) && error.raw_os_error() == Some(32))
            });
            let is_a_limit = error.downcast_ref::<XlsxError>().is_some_and(|error| !matches!(error, XlsxError::IoError(_) | XlsxError::ZipError(_)));
            let cure = if is_a_limit {
                "it would pass one of Excel's limits, such as 1,048,576 rows or 16,384 columns, so write it as .csv or .json"
            } else if is_denied {
                "close it if it is open in Excel, and check that you may write there"
            } else {
                "check that the disk is not full"
            };
            Refusal(format!("{} could not be written ({error}); {cure}.", self.path.display()))
        })
    }
}

/// The program's name and version, as a report shows them.
pub const PROGRAM: &str = concat!("linesize ", env!("CARGO_PKG_VERSION"));

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Xlsx,
    Csv,
    Json,
}

impl Format {
    /// The format that a file's ending asks for, if it is one of `allowed`.
    pub fn of(path: &Path, allowed: &[Format]) -> Outcome<Format> {
        let name = |format: &Format| format!(".{format:?}").to_lowercase();
        let ends_so =
            |format: &&Format| path.to_string_lossy().to_lowercase().ends_with(&name(format));
        allowed.iter().find(ends_so).copied().ok_or_else(|| {
            let endings: Vec<String> = allowed.iter().map(name).collect();
            Refusal(format!("The output {} must end in {}.", path.display(), endings.join(" or ")))
        })
    }
}
